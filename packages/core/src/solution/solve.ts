import type { DipoleArray, Warning } from '../array/dipole-array.js';
import type { ModelOptions } from '../model.js';
import { watts } from '../network/stamps.js';
import { decibels, FarField, GAIN_FLOOR_DB, isotropicWatts } from '../radiation/far-field.js';
import { Antenna, type ElevationOption } from './antenna.js';
import { withLazyFields } from './lazy-fields.js';
import { type Patterns, patternsOf } from './patterns.js';
import { LEAST_ACCEPTED, type Performance, performanceOf } from './performance.js';
import { antennaBudget, type PowerBudget, radioBudget, resistorWatts } from './power-budget.js';
import { resonanceWarning } from './resonance.js';
import { type Terminals, terminalsOf } from './terminals.js';
import {
  BACKWARD,
  hidesRearBeam,
  NOT_PASSIVE,
  pointsBackward,
  structureWarnings,
} from './warnings.js';

export interface Solution extends Performance, Terminals, Patterns {
  /** Forward, with the losses left out. */
  readonly directivityDbi: number;
  /** The share of the input power that is radiated. Over real ground, found when first read. */
  readonly efficiency: number;
  /** The share of the input power that terminating resistors take. */
  readonly resistorPowerFraction: number;
  /** Found when first read, which takes another solve or two. */
  readonly warnings: readonly Warning[];
  /** Of what the radio delivers; with no balun or cable, of the input power. */
  powerBudget(): PowerBudget;
}

/** The whole antenna at one frequency. The default model is `FULL_WAVE`. */
export function solve(
  array: DipoleArray,
  frequencyHz: number,
  options: ModelOptions & ElevationOption = {},
): Solution {
  const antenna = new Antenna(array, options);
  const { structure } = antenna;
  antenna.checkFrequency(frequencyHz);
  const excitation = antenna.excite(frequencyHz);
  const { network, currents, waves } = excitation;
  const response = antenna.response(frequencyHz, waves, currents.radiator);
  const performance = performanceOf(response, array);

  const passive = response.accepted > LEAST_ACCEPTED;
  const delivered = structure.sources.map((_, k) =>
    watts(network.sourceVolts(k), network.sourceCurrent(k)),
  );
  const inputWatts = passive ? delivered.reduce((sum, part) => sum + part) : Infinity;
  const field = new FarField(currents.radiator, structure, frequencyHz);
  const beamRad = response.takeOffAngleRad ?? options.elevationRad ?? 0;

  let budget: PowerBudget | undefined;
  const atAntenna = (): PowerBudget => (budget ??= antennaBudget(excitation, field, inputWatts));
  // Not `performance` itself: after a sweep V8 makes those in its old space, where a dead one would
  // keep the whole antenna alive until the next full collection.
  const solution = Object.assign(
    {},
    performance,
    {
      resistorPowerFraction: Math.min(1, resistorWatts(excitation) / inputWatts),
      powerBudget: () => radioBudget(antenna, performance, atAntenna()),
    },
    terminalsOf(antenna, excitation, inputWatts),
    patternsOf(field, isotropicWatts(1) / inputWatts, beamRad),
  );
  return withLazyFields(solution, {
    directivityDbi: () =>
      Math.max(GAIN_FLOOR_DB, performance.gainDbi - decibels(atAntenna().radiated)),
    efficiency: () => atAntenna().radiated,
    warnings: () =>
      structureWarnings(array, structure, frequencyHz, options.model).concat(
        passive ? (resonanceWarning(antenna, performance, options) ?? []) : NOT_PASSIVE,
        pointsBackward(performance) || hidesRearBeam(solution) ? BACKWARD : [],
      ),
  });
}
