import type { ArrayElement } from '../array/dipole-array.js';
import { ETA_OVER_4PI } from '../constants.js';
import { LpdaError } from '../errors.js';
import type { Mesh, PortModel } from '../model.js';
import { GalerkinSystem } from './galerkin.js';
import type { Kernel } from './kernel.js';
import { armNodesM } from './mesh.js';
import { plainKernel } from './plain-kernel.js';
import { wasmKernel } from './wasm-kernel.js';

/** About 290 MB of matrix. */
const MAX_UNKNOWNS = 6000;
/** The band's own mesh serves this far past its top, where a notch may have its shoulder. */
const BAND_ALLOWANCE = 1.05;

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
 * One mesh serves the whole band, so that results are smooth across it and no notch can hide in a
 * step. Above the band, each octave has its own.
 */
export function fullWaveModel(
  elements: readonly ArrayElement[],
  bandTopHz: number,
  mesh: Mesh,
): PortModel {
  const lastServedHz = (octave: number): number => BAND_ALLOWANCE * bandTopHz * 2 ** octave;
  const octaveOf = (frequencyHz: number): number => {
    let octave = 0;
    while (frequencyHz > lastServedHz(octave)) octave++;
    return octave;
  };
  const meshOf = (octave: number): { nodesM: number[][]; unknowns: number } => {
    const nodesM = elements.map((element) => armNodesM(element, bandTopHz * 2 ** octave, mesh));
    const unknowns = nodesM.reduce((sum, nodes) => sum + nodes.length - 1, 0);
    if (unknowns <= MAX_UNKNOWNS) return { nodesM, unknowns };
    throw new LpdaError(
      'LIMIT_EXCEEDED',
      `The full-wave mesh needs ${unknowns} unknowns; the solver's limit is ${MAX_UNKNOWNS}. ` +
        'Use fewer elements or a lower top frequency.',
      { limit: 'unknowns' },
    );
  };
  const systems: GalerkinSystem[] = [];
  const systemAt = (frequencyHz: number): GalerkinSystem => {
    const octave = octaveOf(frequencyHz);
    systems[octave] ??= new GalerkinSystem(kernel(), elements, meshOf(octave).nodesM, ETA_OVER_4PI);
    return systems[octave];
  };
  const works: number[] = [];
  return {
    impedanceMatrix: (frequencyHz) => systemAt(frequencyHz).impedanceMatrix(frequencyHz),
    excite: (frequencyHz, feed) => systemAt(frequencyHz).excite(frequencyHz, feed),
    breaksHz(fromHz, toHz) {
      const first = octaveOf(fromHz);
      return Array.from({ length: octaveOf(toHz) - first }, (_, k) => lastServedHz(first + k));
    },
    work(frequencyHz) {
      const octave = octaveOf(frequencyHz);
      return (works[octave] ??= galerkinWork(meshOf(octave).unknowns, elements.length));
    },
  };
}
