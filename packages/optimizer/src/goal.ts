import { checkNumber, LpdaError } from '@lpda/core';

export interface Band {
  readonly minFrequencyHz: number;
  readonly maxFrequencyHz: number;
}

/**
 * With `minGainDbi`: the shortest boom that holds it. Without: the best worst-case realised gain
 * within the limits.
 */
export interface Goal extends Band {
  /** Realised, at every frequency that counts. */
  readonly minGainDbi?: number;
  /** Default 2. */
  readonly maxVswr?: number;
  /** A goal with no gain and no limits gets the boom of the textbook 9 dB design. */
  readonly maxBoomLengthM?: number;
  readonly maxElementCount?: number;
  /** Stock sizes. Default: each element is 125 diameters long. */
  readonly diametersM?: readonly number[];
  /** Default 50. */
  readonly referenceOhms?: number;
  /** Default: lossless. */
  readonly conductivitySPerM?: number;
  /** Only these parts of the band count. Default: all of it. */
  readonly subBands?: readonly Band[];
  /** Whether a resistor may end the feeder. Default true. */
  readonly allowResistor?: boolean;
  /** Multiplies the number of designs tried, from 0.05 to 20. Default 1. */
  readonly effort?: number;
  /** Default 1. */
  readonly seed?: number;
}

type Defaulted = 'maxVswr' | 'referenceOhms' | 'subBands' | 'allowResistor' | 'effort' | 'seed';
export type FullGoal = Goal & Required<Pick<Goal, Defaulted>>;

export function completeGoal(goal: Goal): FullGoal {
  const { minFrequencyHz, maxFrequencyHz, maxVswr = 2, referenceOhms = 50 } = goal;
  const { allowResistor = true, effort = 1, seed = 1 } = goal;
  checkNumber('minFrequencyHz', minFrequencyHz, { min: 1e3, max: 1e12 });
  checkNumber('maxFrequencyHz', maxFrequencyHz, { min: minFrequencyHz });
  checkNumber('The top frequency over the lowest', maxFrequencyHz / minFrequencyHz, { max: 40 });
  checkNumber('minGainDbi', goal.minGainDbi ?? 0, { min: -10, max: 30 });
  checkNumber('maxVswr', maxVswr, { above: 1, max: 100 });
  checkNumber('maxBoomLengthM', goal.maxBoomLengthM ?? 1, { above: 0 });
  checkNumber('maxElementCount', goal.maxElementCount ?? 2, { integer: true, min: 2 });
  checkNumber('referenceOhms', referenceOhms, { min: 1, max: 1e4 });
  checkNumber('effort', effort, { min: 0.05, max: 20 });
  checkNumber('seed', seed, { integer: true });
  const subBands = goal.subBands?.length ? goal.subBands : [{ minFrequencyHz, maxFrequencyHz }];
  checkNumber('subBands.length', subBands.length, { max: 50 });
  subBands.forEach((band, index) => checkSubBand(band, index + 1, goal));
  return { ...goal, maxVswr, referenceOhms, subBands, allowResistor, effort, seed };
}

function checkSubBand(band: Band, number: number, whole: Band): void {
  const { minFrequencyHz: low, maxFrequencyHz: high } = band;
  if (whole.minFrequencyHz <= low && low <= high && high <= whole.maxFrequencyHz) return;
  throw new LpdaError(
    'BAD_USER_INPUT',
    `Sub-band ${number} runs from ${low / 1e6} to ${high / 1e6} MHz, but must run upward within ` +
      `${whole.minFrequencyHz / 1e6} to ${whole.maxFrequencyHz / 1e6} MHz.`,
    { argument: 'subBands' },
  );
}
