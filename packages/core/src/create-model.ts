import type { ArrayElement } from './array/dipole-array.js';
import { checkChoice } from './checks.js';
import { type ModelOptions, MODELS, type PortModel } from './model.js';
import { fullWaveModel, sinusoidalModel } from './moments/models.js';
import { threeTermModel } from './paper/three-term-model.js';

/** `bandTopHz` sets the full-wave mesh. */
export function createModel(
  elements: readonly ArrayElement[],
  bandTopHz: number,
  { model = 'FULL_WAVE', mesh = 'NORMAL' }: ModelOptions,
): PortModel {
  checkChoice('model', model, MODELS);
  checkChoice('mesh', mesh, ['NORMAL', 'FINE']);
  if (model === 'THREE_TERM') return threeTermModel(elements);
  if (model === 'SINUSOIDAL') return sinusoidalModel(elements);
  return fullWaveModel(elements, bandTopHz, mesh);
}
