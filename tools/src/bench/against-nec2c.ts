import { type DipoleArray, solve, sweep } from '@lpda/core';
import { figure } from '../figures.js';
import { nec2cSweep } from './peer.js';
import { race, warmMs } from './timing.js';

const SWEEP_POINTS = 401;
const ROUND_POINTS = 20;

/** The job, nec2c's milliseconds, lpda's, and their ratio. */
export type Timing = [string, number, number, string];

export function timeOneFrequency(array: DipoleArray, frequenciesHz: readonly number[]): Timing {
  // The difference of two runs leaves out nec2c's start-up.
  const eachMs = (): number =>
    (nec2cSweep(array, ROUND_POINTS + 2).elapsedMs - nec2cSweep(array, 2).elapsedMs) / ROUND_POINTS;
  let next = 0;
  const { peerMs, ownMs, ratio, leastRatio } = race(eachMs, () =>
    solve(array, frequenciesHz[next++ % frequenciesHz.length]),
  );
  const ratios = `${figure(ratio)}× (at least ${figure(leastRatio)})`;
  return ['one frequency', figure(peerMs), figure(ownMs), ratios];
}

export function timeSweep(array: DipoleArray): Timing {
  const peerMs = nec2cSweep(array, SWEEP_POINTS).elapsedMs;
  const ownMs = warmMs(() => sweep(array, { points: SWEEP_POINTS }));
  return [`${SWEEP_POINTS} points`, figure(peerMs), figure(ownMs), `${figure(peerMs / ownMs)}×`];
}
