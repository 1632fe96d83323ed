import type { ComplexArray } from '../math/complex.js';
import { leastEigenvector } from '../math/least-eigenvector.js';
import { zeros } from '../math/zeros.js';
import { Rational } from './rational.js';

export interface Sample {
  readonly at: number;
  readonly values: ComplexArray;
}

interface Entry extends Sample {
  readonly id: number;
  /** ⟨this, other⟩ as re and im, by the other's id. */
  readonly products: number[];
}

/** At least one sample in this many is held back from the fit. */
const MOST_STRIDE = 8;

/** Samples of a vector function, and the rational function that fits them. */
export class Samples {
  private readonly entries: Entry[] = [];

  /** In ascending order. */
  get all(): readonly Sample[] {
    return this.entries;
  }

  add({ at, values }: Sample): void {
    const added: Entry = { at, values, id: this.entries.length, products: [] };
    const after = this.entries.findIndex((other) => other.at > at);
    this.entries.splice(after < 0 ? added.id : after, 0, added);
    for (let k = 0; k <= added.id; k++) added.products.push(0, 0);
    for (const other of this.entries) {
      let re = 0;
      let im = 0;
      for (let k = 0; k < values.length; k += 2) {
        re += values[k] * other.values[k] + values[k + 1] * other.values[k + 1];
        im += values[k] * other.values[k + 1] - values[k + 1] * other.values[k];
      }
      if (other !== added) other.products.push(re, -im);
      added.products[2 * other.id] = re;
      added.products[2 * other.id + 1] = im;
    }
  }

  /**
   * Interpolates most samples, with the weights that best fit the rest: the least singular vector
   * of their Loewner matrix, as in AAA (Nakatsukasa, Sète and Trefethen, 2018). Each sample held
   * back gives an equation for every component, so a long vector needs few.
   */
  fit(): Rational {
    const { entries } = this;
    const components = entries[0].values.length / 2;
    const stride = Math.max(2, Math.min(MOST_STRIDE, Math.floor(components / 3)));
    const isHeld = (index: number): boolean =>
      index % stride === stride >> 1 && index < entries.length - 1;
    const support = entries.filter((_, index) => !isHeld(index));
    const size = support.length;
    const normal = zeros(2 * size * size);
    entries.forEach((held, index) => {
      if (isHeld(index)) addLoewnerProducts(normal, support, held);
    });

    const scales = support.map((_, i) => 1 / Math.sqrt(Math.abs(normal[2 * i * (size + 1)]) || 1));
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < 2 * i + 2; k++) normal[2 * i * size + k] *= scales[i] * scales[k >> 1];
    }
    const weights = leastEigenvector(normal, size);
    for (let k = 0; k < weights.length; k++) weights[k] *= scales[k >> 1];
    return new Rational(
      support.map((sample) => sample.at),
      support.map((sample) => sample.values),
      weights,
    );
  }
}

/** Adds ⟨x − xᵢ, x − xⱼ⟩/((t − tᵢ)(t − tⱼ)) to the lower triangle, for the held sample x at t. */
function addLoewnerProducts(normal: ComplexArray, support: readonly Entry[], held: Entry): void {
  const own = held.products;
  const inverses = support.map((sample) => 1 / (held.at - sample.at));
  for (let i = 0; i < support.length; i++) {
    const { products } = support[i];
    const re = own[2 * held.id] - products[2 * held.id];
    const im = -products[2 * held.id + 1];
    for (let j = 0; j <= i; j++) {
      const other = 2 * support[j].id;
      const factor = inverses[i] * inverses[j];
      const at = 2 * (i * support.length + j);
      normal[at] += factor * (re - own[other] + products[other]);
      normal[at + 1] += factor * (im - own[other + 1] + products[other + 1]);
    }
  }
}
