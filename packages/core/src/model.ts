import type { Complex, ComplexArray } from './math/complex.js';

export type Model = 'THREE_TERM' | 'SINUSOIDAL' | 'FULL_WAVE';

export const MODELS: readonly Model[] = ['THREE_TERM', 'SINUSOIDAL', 'FULL_WAVE'];

/** `FINE` doubles the full-wave mesh, to show whether a result has converged. */
export type Mesh = 'NORMAL' | 'FINE';

export interface ModelOptions {
  readonly model?: Model;
  readonly mesh?: Mesh;
}

/** The current on one element, in RMS amperes. Distances h from its centre are electrical: βh. */
export interface ElementCurrent {
  at(h: number): Complex;
  /** sin θ·∫I(h)·e^{jh·cos θ} dh, with θ measured from the element's axis. */
  farField(cosTheta: number): Complex;
  /** The heat in the conductor. */
  lossWatts(): number;
}

/** What the network, radiation and sweep code needs of any of the three models. */
export interface PortModel {
  /** Open-circuit impedances between the elements' centres, conductor loss included. */
  impedanceMatrix(frequencyHz: number): ComplexArray;
  /** The currents along the elements, once `feed` has turned that matrix into feed currents. */
  excite(frequencyHz: number, feed: (impedances: ComplexArray) => ComplexArray): ElementCurrent[];
  /** Frequencies in the range across which results are not smooth. Each belongs to its low side. */
  breaksHz(fromHz: number, toHz: number): number[];
  /** Roughly the microseconds that one frequency takes. */
  work(frequencyHz: number): number;
}
