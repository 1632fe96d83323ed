import {
  boomLengthM,
  type CancelSignal,
  type DipoleArray,
  type Mesh,
  solve,
  splitSweep,
  sweep,
  sweepFrequenciesHz,
} from '@lpda/core';
import type { Band } from './goal.js';

/** One design to be scored: plain JSON, so that it can cross to a worker. */
export interface Trial {
  readonly array: DipoleArray;
  readonly bands: readonly Band[];
  readonly mesh: Mesh;
  /** Whether to find `resistorPowerFraction`, which the search itself does not need. */
  readonly withResistorPower?: boolean;
}

/** The worst case over the continuous bands, by the full-wave model. */
export interface Figures {
  readonly worstRealizedGainDbi: number;
  readonly worstVswr: number;
  readonly boomLengthM: number;
  readonly elementCount: number;
  /** The largest share of the input power that a resistor takes, if the trial asked. */
  readonly resistorPowerFraction?: number;
}

export function estimateTrialMs({ array, bands, mesh }: Trial): number {
  return bands
    .flatMap((band) =>
      splitSweep(array, {
        fromHz: band.minFrequencyHz,
        toHz: band.maxFrequencyHz,
        points: 1,
        mesh,
      }),
    )
    .reduce((sum, part) => sum + part.estimatedMs, 0);
}

export function evaluateTrial(trial: Trial, { signal }: { signal?: CancelSignal } = {}): Figures {
  const { array, bands, mesh } = trial;
  const sweeps = bands.map((band) =>
    sweep(array, {
      fromHz: band.minFrequencyHz,
      toHz: band.maxFrequencyHz,
      points: 1,
      mesh,
      signal,
    }),
  );
  const hasResistor = array.terminations?.some(({ kind }) => kind === 'RESISTOR');
  return {
    worstRealizedGainDbi: Math.min(...sweeps.map((result) => result.worstRealizedGainDbi)),
    worstVswr: Math.max(...sweeps.map((result) => result.worstVswr)),
    boomLengthM: boomLengthM(array),
    elementCount: array.elements.length,
    ...(trial.withResistorPower && {
      resistorPowerFraction: hasResistor ? Math.max(...bands.map((b) => peakHeat(array, b))) : 0,
    }),
  };
}

/** A resistor damps the resonances that it feeds on, so a grid of 1% steps finds its peak. */
function peakHeat(array: DipoleArray, { minFrequencyHz, maxFrequencyHz }: Band): number {
  const points = 2 + Math.ceil(100 * Math.log(maxFrequencyHz / minFrequencyHz));
  return Math.max(
    ...sweepFrequenciesHz(minFrequencyHz, maxFrequencyHz, points).map(
      (frequencyHz) => solve(array, frequencyHz).resistorPowerFraction,
    ),
  );
}
