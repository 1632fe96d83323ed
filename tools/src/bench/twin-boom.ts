import { type DipoleArray, solve, sweep, withIdealFeeder } from '@lpda/core';
import { solidCases } from '../accuracy/twin-boom.js';
import { figure, printTable } from '../figures.js';
import { meanMs, race } from './timing.js';

const SWEEP_POINTS = 401;

const JOBS: Record<string, (array: DipoleArray) => unknown> = {
  [`${SWEEP_POINTS} points`]: (array) => sweep(array, { points: SWEEP_POINTS }),
  'one frequency': (array) => solve(array, array.maxFrequencyHz),
};

/** As a search would, each run takes a gap that none has before. */
function withNewGaps(array: DipoleArray): () => DipoleArray {
  const twinBoom = array.twinBoom!;
  let runs = 0;
  return () => ({ ...array, twinBoom: { ...twinBoom, gapM: twinBoom.gapM * (1 + 1e-9 * ++runs) } });
}

export function benchTwinBoom(): void {
  printTable(
    ['Array', 'Job', 'Ideal feeder ms', 'Twin booms', 'With a new gap'],
    solidCases().flatMap(({ name, array }) =>
      Object.entries(JOBS).map(([job, run]) => {
        const [ideal, next] = [withIdealFeeder(array), withNewGaps(array)];
        const races = [() => run(array), () => run(next())].map((onBooms) =>
          race(() => meanMs(() => run(ideal)), onBooms),
        );
        return [
          name,
          job,
          figure(races[0].peerMs),
          ...races.map(({ ratio }) => `${figure(1 / ratio, 2)}×`),
        ];
      }),
    ),
  );
}
