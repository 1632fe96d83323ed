import { type Complex, impedanceMatrix, solve, sweep } from '@lpda/core';
import { designArray } from '@lpda/geometry';
import { figure, median, mismatch, printTable } from '../figures.js';
import { type ReferenceArray, referenceArrays } from '../reference-arrays.js';
import { timeOneFrequency, timeSweep } from './against-nec2c.js';
import { nec2cSweep } from './peer.js';
import { warmMs } from './timing.js';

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
    const frequencies = points.map(({ frequencyHz }) => frequencyHz);
    // Figures alone: were whole solutions kept, V8 would make all later ones in its old space.
    const solved = frequencies.map((frequencyHz) => {
      const { inputImpedance, gainDbi } = solve(array, frequencyHz);
      return { inputImpedance, gainDbi };
    });
    const swept = sweep(array, { points: points.length }).points;
    const peerErrors = errors(reference, theirs);
    return [
      [name, ...timeOneFrequency(array, frequencies), peerErrors, errors(reference, solved)],
      [name, ...timeSweep(array), peerErrors, errors(reference, swept)],
    ];
  });
  printTable(['Array', 'Job', 'nec2c ms', 'lpda ms', 'Ratio', 'nec2c error', 'lpda error'], rows);
}
