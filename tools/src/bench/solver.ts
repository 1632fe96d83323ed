import { type Complex, impedanceMatrix, solve, sweep } from '@lpda/core';
import { designArray } from '@lpda/geometry';
import { figure, median, mismatch, printTable } from '../figures.js';
import { type ReferenceArray, referenceArrays } from '../reference-arrays.js';
import { nec2cSweep } from './peer.js';
import { warmMs } from './timing.js';

const SWEEP_POINTS = 401;

function errors(
  { points }: ReferenceArray,
  got: readonly { inputImpedance: Complex; gainDbi: number }[],
): string {
  const match = points.map((p, k) => mismatch(got[k].inputImpedance, p.inputImpedance));
  const gain = points.map((p, k) => Math.abs(got[k].gainDbi - p.gainDbi));
  return `${median(match).toFixed(3)}, ${median(gain).toFixed(2)} dB`;
}

export function solveMs({ array, points }: ReferenceArray): number {
  return warmMs(() => points.map(({ frequencyHz }) => solve(array, frequencyHz))) / points.length;
}

export function benchSolver(): void {
  const { elements } = designArray({ gain: 9 });
  const matrixMs = warmMs(() => impedanceMatrix(elements, 54e6));
  console.log(`The paper's 10 × 10 three-term matrix: ${figure(matrixMs, 2)} ms\n`);

  const rows = referenceArrays().flatMap((reference) => {
    const { name, array, points } = reference;
    const theirs = nec2cSweep(array, points.length).points.map((p) => ({
      ...p,
      gainDbi: p.gainsDbi[0],
    }));
    // One frequency is charged as a share of the sweep, so that nec2c's start-up does not count.
    const theirMs = nec2cSweep(array, SWEEP_POINTS).elapsedMs;
    const row = (
      job: string,
      peerMs: number,
      ownMs: number,
      ownErrors: string,
    ): (string | number)[] => [
      ...[name, job, figure(peerMs), figure(ownMs), `${figure(peerMs / ownMs)}×`],
      ...[errors(reference, theirs), ownErrors],
    ];
    const solved = points.map(({ frequencyHz }) => solve(array, frequencyHz));
    const swept = sweep(array, { points: points.length }).points;
    const sweepMs = warmMs(() => sweep(array, { points: SWEEP_POINTS }));
    return [
      row('one frequency', theirMs / SWEEP_POINTS, solveMs(reference), errors(reference, solved)),
      row(`${SWEEP_POINTS} points`, theirMs, sweepMs, errors(reference, swept)),
    ];
  });
  printTable(['Array', 'Job', 'nec2c ms', 'lpda ms', 'Ratio', 'nec2c error', 'lpda error'], rows);
}
