import type { ArrayElement } from '../array/dipole-array.js';
import { ETA_OVER_4PI } from '../constants.js';
import { LpdaError } from '../errors.js';
import type { Mesh, PortModel } from '../model.js';
import { GalerkinSystem } from './galerkin.js';
import type { Kernel } from './kernel.js';
import { armNodesM, unknownCount } from './mesh.js';
import { plainKernel } from './plain-kernel.js';
import { wasmKernel } from './wasm-kernel.js';

/** About 290 MB of matrix. */
const MAX_UNKNOWNS = 6000;
/** A mesh serves this far past its own frequency, where a notch may have its shoulder. */
const ALLOWANCE = 1.05;
/** A mesh this small is quick enough to serve every lower frequency too. */
const FEW_UNKNOWNS = 260;

let sharedKernel: Kernel | undefined;
const kernel = (): Kernel => (sharedKernel ??= wasmKernel() ?? plainKernel());

const galerkinWork = (unknowns: number, elements: number): number =>
  5 + 0.012 * (unknowns + elements) ** 2 + 8e-5 * unknowns ** 3;

/** The paper's (47) is the method of moments with one segment an arm. */
export function sinusoidalModel(elements: readonly ArrayElement[]): PortModel {
  const nodesM = elements.map((element) => [0, element.lengthM / 2]);
  const system = new GalerkinSystem(kernel(), elements, nodesM, 30);
  return {
    impedanceMatrix: (frequencyHz) => system.impedanceMatrix(frequencyHz),
    excite: (frequencyHz, feed) => system.excite(frequencyHz, feed),
    breaksHz: () => [],
    work: () => galerkinWork(elements.length, elements.length),
  };
}

/**
 * Meshes stand on a ladder of half octaves through the top of the band, and each frequency takes
 * the first that is fine enough. The ladder stops where going coarser would save little, so a small
 * array has one mesh, and smooth results, across its whole band.
 */
export function fullWaveModel(
  elements: readonly ArrayElement[],
  bandTopHz: number,
  mesh: Mesh,
): PortModel {
  const rungHz = (rung: number): number => bandTopHz * 2 ** (rung / 2);
  const few = Math.max(FEW_UNKNOWNS, 1.1 * unknownCount(elements, 0, 'NORMAL'));
  let lowest = 0;
  while (unknownCount(elements, rungHz(lowest), 'NORMAL') > few) lowest--;
  const rungOf = (frequencyHz: number): number => {
    let rung = lowest;
    while (frequencyHz > ALLOWANCE * rungHz(rung)) rung++;
    return rung;
  };
  const unknownsOn = (rung: number): number => {
    const unknowns = unknownCount(elements, rungHz(rung), mesh);
    if (unknowns <= MAX_UNKNOWNS) return unknowns;
    throw new LpdaError(
      'LIMIT_EXCEEDED',
      `The full-wave mesh needs ${unknowns} unknowns; the solver's limit is ${MAX_UNKNOWNS}. ` +
        'Use fewer elements or a lower frequency.',
      { limit: 'unknowns' },
    );
  };
  const systems: GalerkinSystem[] = [];
  const systemAt = (frequencyHz: number): GalerkinSystem => {
    const rung = rungOf(frequencyHz);
    if (!systems[rung - lowest]) {
      unknownsOn(rung);
      const nodesM = elements.map((element) => armNodesM(element, rungHz(rung), mesh));
      systems[rung - lowest] = new GalerkinSystem(kernel(), elements, nodesM, ETA_OVER_4PI);
    }
    return systems[rung - lowest];
  };
  return {
    impedanceMatrix: (frequencyHz) => systemAt(frequencyHz).impedanceMatrix(frequencyHz),
    excite: (frequencyHz, feed) => systemAt(frequencyHz).excite(frequencyHz, feed),
    breaksHz(fromHz, toHz) {
      const first = rungOf(fromHz);
      return Array.from({ length: rungOf(toHz) - first }, (_, k) => ALLOWANCE * rungHz(first + k));
    },
    work: (frequencyHz) => galerkinWork(unknownsOn(rungOf(frequencyHz)), elements.length),
  };
}
