import { checkArray } from '../array/check-array.js';
import { checkFrequency } from '../array/check-elements.js';
import type { DipoleArray } from '../array/dipole-array.js';
import { forwardSign } from '../array/layout.js';
import { checkOptions } from '../checks.js';
import { wavenumber } from '../constants.js';
import { createModel } from '../create-model.js';
import { complex, type Complex, type ComplexArray } from '../math/complex.js';
import { zeros } from '../math/zeros.js';
import type { ElementCurrent, ModelOptions, PortModel } from '../model.js';
import { FeedNetwork, type NetworkState } from '../network/feed-network.js';
import type { Response } from './performance.js';

const SHORTEST_WAVELENGTHS = 1 / 300;

/** An array solved at one frequency, driven by 1 A in parallel with its reference impedance. */
export interface Excitation {
  readonly network: NetworkState;
  readonly currents: readonly ElementCurrent[];
  readonly s11: Complex;
  /** Each element's far field along the boom, less the phase that its position adds. */
  readonly moments: ComplexArray;
}

/** A checked array with its model and network, ready for any number of frequencies. */
export class Antenna {
  readonly model: PortModel;
  readonly network: FeedNetwork;
  readonly forward: 1 | -1;

  constructor(
    readonly array: DipoleArray,
    options: ModelOptions,
  ) {
    checkArray(array);
    checkOptions(options);
    this.model = createModel(array.elements, array.maxFrequencyHz, options);
    this.network = new FeedNetwork(array);
    this.forward = forwardSign(array);
  }

  checkFrequency(frequencyHz: number): void {
    checkFrequency(this.array.elements, frequencyHz, SHORTEST_WAVELENGTHS);
  }

  /** Roughly the microseconds that one frequency takes. */
  work(frequencyHz: number): number {
    return this.model.work(frequencyHz) + this.network.work();
  }

  excite(frequencyHz: number): Excitation {
    let network!: NetworkState;
    const currents = this.model.excite(frequencyHz, (impedances) => {
      network = this.network.solve(impedances, frequencyHz);
      return network.feedCurrents;
    });
    const moments = zeros(2 * currents.length);
    currents.forEach((current, n) => {
      const { re, im } = current.farField(0);
      moments[2 * n] = re;
      moments[2 * n + 1] = im;
    });
    const factor = 2 / this.array.referenceOhms;
    const s11 = complex(factor * network.sourceVolts.re - 1, factor * network.sourceVolts.im);
    return { network, currents, s11, moments };
  }

  /** Sums the elements' fields both ways along the boom. */
  response(frequencyHz: number, s11: Complex, moments: ArrayLike<number>): Response {
    const { elements } = this.array;
    const beta = this.forward * wavenumber(frequencyHz);
    let evenRe = 0;
    let evenIm = 0;
    let oddRe = 0;
    let oddIm = 0;
    for (let n = 0; n < elements.length; n++) {
      const phase = beta * (elements[n].positionM - elements[0].positionM);
      const cos = Math.cos(phase);
      const sin = Math.sin(phase);
      evenRe += moments[2 * n] * cos;
      evenIm += moments[2 * n + 1] * cos;
      oddRe -= moments[2 * n + 1] * sin;
      oddIm += moments[2 * n] * sin;
    }
    return {
      frequencyHz,
      s11,
      forward: (evenRe + oddRe) ** 2 + (evenIm + oddIm) ** 2,
      rear: (evenRe - oddRe) ** 2 + (evenIm - oddIm) ** 2,
    };
  }
}
