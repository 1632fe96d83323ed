import { expect, test } from 'vitest';
import {
  isPlainChain,
  soleTermination,
  withFeederOhms,
  withOneFewer,
  withOneMore,
} from '../src/lib/design/edits.ts';

const design = {
  elements: [
    { lengthM: 2, diameterM: 0.01, positionM: 0 },
    { lengthM: 1, diameterM: 0.01, positionM: 4 },
  ],
  lines: [{ from: 1, to: 2, ohms: 100, transposed: true }],
  terminations: [{ node: 1, kind: 'SHORT', stubLengthM: 0.5, stubOhms: 100 }],
  sourceNode: 2,
};

test('a new element carries on the ratio and takes the feed', () => {
  const grown = withOneMore(design);
  expect(grown.elements[2]).toEqual({ lengthM: 0.5, diameterM: 0.01, positionM: 6 });
  expect(grown.lines[1]).toEqual({ from: 2, to: 3, ohms: 100, transposed: true });
  expect(grown.sourceNode).toBe(3);
  expect(withOneFewer(grown)).toEqual(design);
});

test('only a plain chain may grow, since a new element would take over a junction', () => {
  expect(isPlainChain(design)).toBe(true);
  expect(isPlainChain({ ...design, sourceNode: 1 })).toBe(false);
  expect(isPlainChain({ ...design, terminations: [{ node: 3, kind: 'OPEN' }] })).toBe(false);
});

test('a new feeder impedance reaches its stub, but not a line to a junction', () => {
  const matching = { from: 2, to: 3, ohms: 75, lengthM: 1 };
  const { lines, terminations } = withFeederOhms(
    { ...design, lines: [...design.lines, matching] },
    200,
  );
  expect([...lines.map(({ ohms }) => ohms), terminations[0].stubOhms]).toEqual([200, 75, 200]);
});

test('a feeder with no termination can be given one at its longest element', () => {
  expect(soleTermination({ ...design, terminations: [] })).toEqual({ node: 1, kind: 'OPEN' });
  expect(soleTermination({ ...design, terminations: [], sourceNode: 1 })).toBeUndefined();
});
