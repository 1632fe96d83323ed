import { checkDipole, checkElements, checkFrequency } from './array/check-elements.js';
import type { ArrayElement, Dipole } from './array/dipole-array.js';
import { checkNumber, checkOptions } from './checks.js';
import { wavenumber } from './constants.js';
import { createModel } from './create-model.js';
import { requireFinite } from './errors.js';
import { complex, type Complex, divide, entry } from './math/complex.js';
import type { ElementCurrent, ModelOptions, PortModel } from './model.js';

const SHORTEST_WAVELENGTHS = 1 / 1000;

export interface CurrentSample {
  /** Along the element from its centre, from −length/2 to length/2. */
  readonly distanceM: number;
  /** In amperes. */
  readonly current: Complex;
}

/** The model of bare elements at one frequency: three-term, unless the options say otherwise. */
export function bareModel(
  elements: readonly ArrayElement[],
  frequencyHz: number,
  options: ModelOptions,
): PortModel {
  checkOptions(options);
  const { model = 'THREE_TERM', mesh } = options;
  checkElements(elements);
  checkFrequency(elements, frequencyHz, SHORTEST_WAVELENGTHS);
  return createModel(elements, frequencyHz, { model, mesh });
}

const placed = (dipole: Dipole, positionM: number): ArrayElement => ({
  ...dipole,
  positionM,
  offsetM: 0,
});

/** Open-circuit impedances of bare elements, in ohms. The default model is `THREE_TERM`. */
export function impedanceMatrix(
  elements: readonly ArrayElement[],
  frequencyHz: number,
  options: ModelOptions = {},
): Complex[][] {
  const matrix = bareModel(elements, frequencyHz, options).impedanceMatrix(frequencyHz);
  requireFinite(matrix, frequencyHz);
  return elements.map((_, m) => elements.map((_, n) => entry(matrix, m * elements.length + n)));
}

/** The input impedance of a dipole alone, in ohms. The default model is `THREE_TERM`. */
export function selfImpedance(
  dipole: Dipole,
  frequencyHz: number,
  options: ModelOptions = {},
): Complex {
  checkDipole('dipole', dipole);
  return impedanceMatrix([placed(dipole, 0)], frequencyHz, options)[0][0];
}

/** Of two dipoles side by side and alone, in ohms. The default model is `THREE_TERM`. */
export function mutualImpedance(
  first: Dipole,
  second: Dipole,
  spacingM: number,
  frequencyHz: number,
  options: ModelOptions = {},
): Complex {
  checkDipole('first', first);
  checkDipole('second', second);
  checkNumber('spacingM', spacingM, { above: 0, max: 1e9 });
  return impedanceMatrix([placed(first, 0), placed(second, spacingM)], frequencyHz, options)[0][1];
}

export function sampleAlong(
  current: ElementCurrent,
  { lengthM }: Dipole,
  frequencyHz: number,
  points: number,
): CurrentSample[] {
  checkNumber('points', points, { integer: true, min: 2, max: 100_001 });
  return Array.from({ length: points }, (_, k) => {
    const distanceM = (k / (points - 1) - 0.5) * lengthM;
    return { distanceM, current: current.at(wavenumber(frequencyHz) * distanceM) };
  });
}

/** The current from tip to tip of a dipole alone, driven by 1 V. The default is `THREE_TERM`. */
export function dipoleCurrent(
  dipole: Dipole,
  frequencyHz: number,
  options: ModelOptions & { readonly points?: number } = {},
): CurrentSample[] {
  checkDipole('dipole', dipole);
  const model = bareModel([placed(dipole, 0)], frequencyHz, options);
  const [current] = model.excite(frequencyHz, (impedances) => {
    const { re, im } = divide(complex(1), entry(impedances, 0));
    requireFinite([re, im], frequencyHz);
    return Float64Array.of(re, im);
  });
  return sampleAlong(current, dipole, frequencyHz, options.points ?? 41);
}
