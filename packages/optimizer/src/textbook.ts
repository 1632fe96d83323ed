import { boomLengthM, type DipoleArray, SPEED_OF_LIGHT } from '@lpda/core';
import {
  bandRatioForCount,
  designArray,
  elementCountForBand,
  type Ratios,
  ratiosForGain,
} from '@lpda/geometry';
import type { FullGoal } from './goal.js';

const onChart = (gain: number): Ratios => ratiosForGain(Math.min(12, Math.max(8, gain)));

const bandRatio = (goal: FullGoal): number => goal.maxFrequencyHz / goal.minFrequencyHz;

function boomOf(goal: FullGoal, { tau, sigma }: Ratios, count: number): number {
  const longestM = SPEED_OF_LIGHT / (2 * goal.minFrequencyHz);
  return (2 * sigma * longestM * (1 - tau ** (count - 1))) / (1 - tau);
}

/** The τ at which a count just covers the band, with σ cut down to fit the boom. */
function squeezed(goal: FullGoal, count: number, mostSigma: number): Ratios {
  const withSigma = (tau: number): Ratios => {
    const fitting = (goal.maxBoomLengthM ?? Infinity) / boomOf(goal, { tau, sigma: 1 }, count);
    return { tau, sigma: Math.min(mostSigma, fitting * (1 - 1e-12)) };
  };
  let [low, high] = [0.5, 0.999];
  for (let step = 0; step < 40; step++) {
    const tau = (low + high) / 2;
    if (bandRatioForCount(withSigma(tau), count) >= bandRatio(goal)) low = tau;
    else high = tau;
  }
  return withSigma(low);
}

/** The chart's row for a nominal gain, squeezed into the goal's limits if it does not fit them. */
export function carrelDesign(goal: FullGoal, nominalGain: number): DipoleArray {
  const { maxElementCount = Infinity, maxBoomLengthM = Infinity } = goal;
  const chart = onChart(nominalGain);
  const wanted = elementCountForBand(chart, bandRatio(goal));
  const elementCount = Math.min(wanted, maxElementCount);
  const fits = wanted === elementCount && boomOf(goal, chart, wanted) <= maxBoomLengthM;
  const { minFrequencyHz, maxFrequencyHz, diametersM, referenceOhms, conductivitySPerM } = goal;
  return designArray({
    ...(fits ? chart : squeezed(goal, elementCount, chart.sigma)),
    ...{ minFrequencyHz, maxFrequencyHz, diametersM, referenceOhms, conductivitySPerM },
    elementCount,
  });
}

/** The row that a handbook's reader would take: the gain asked for, or the best within the limits. */
export function nominalGainFor(goal: FullGoal): number {
  const { minGainDbi, maxElementCount, maxBoomLengthM } = goal;
  if (minGainDbi !== undefined) return minGainDbi;
  const countAt = (gain: number): number => elementCountForBand(onChart(gain), bandRatio(goal));
  const fitsBoom = (gain: number): boolean =>
    boomOf(goal, onChart(gain), countAt(gain)) <= (maxBoomLengthM ?? Infinity);
  let gain = 12;
  if (maxBoomLengthM !== undefined) while (gain > 9 && !fitsBoom(gain)) gain -= 0.1;
  if (maxElementCount !== undefined) {
    // A short boom can carry more elements than its row of the chart has, set closer.
    while (gain < 10.5 && countAt(gain) < maxElementCount) gain += 0.1;
  }
  return gain;
}

/** Gain alone has no best value, so a goal that limits nothing is given a boom. */
export function bounded(goal: FullGoal): FullGoal {
  if ((goal.minGainDbi ?? goal.maxBoomLengthM ?? goal.maxElementCount) !== undefined) return goal;
  return { ...goal, maxBoomLengthM: boomLengthM(carrelDesign(goal, 9)) };
}
