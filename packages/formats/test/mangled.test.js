import { checkArray, LpdaError } from '@lpda/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, exportArray, importArray, readTouchstone } from '../src/index.ts';
import { fixture } from './helpers.js';
import { EVERY_FIELD } from './nec/designs.js';

const SCRAPS = [
  ...'0 -1 7 .5 1e308 1e-320 1e99 NaN #12 50% ft ( ) ^ / , ; " \' { } [ ] : # ! = null __proto__'.split(
    ' ',
  ),
  ...[
    '',
    ' ',
    '\t',
    '\n',
    '\u2028',
    '\nGM 1 2 0 90 0 1\n',
    '\nGX 1 111\n',
    '\nGR 1 2\n',
    '\nGS 0 0 1e-300\n',
  ],
  ...['\nSY a=2\n', '\nLD 1 0 6\n', '\nNT 1 6 2 6\n', '\nTL 0 -1\n', '\nXQ\n', '\n[Reference]\n'],
];

function mangled(text) {
  const pieces = text.split(/([\s,]+)/);
  const edit = fc.tuple(
    fc.noBias(fc.nat(pieces.length - 1)),
    fc.oneof(
      { weight: 5, arbitrary: fc.constantFrom(...SCRAPS) },
      fc.constantFrom(...pieces),
      fc.string({ unit: 'binary' }),
    ),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) => edits.reduce((all, [at, scrap]) => all.with(at, scrap), pieces).join(''));
}

function expectResultOrRefusal(read, input) {
  try {
    read(input);
  } catch (error) {
    if (!(error instanceof LpdaError)) throw error;
    expect(error.message).not.toMatch(/[\r\n]/);
  }
}

function openArray(text) {
  const { array } = importArray(text, { freeSpace: true });
  expect(() => checkArray(array)).not.toThrow();
}

function openMeasurement(text) {
  expect(JSON.stringify(readTouchstone(text).points)).not.toContain('null');
}

test.each([
  ['deck', openArray, fixture('three-elements.nec')],
  ['exported deck', openArray, exportArray(EVERY_FIELD, 'NEC')],
  ['table', openArray, fixture('three-elements.csv')],
  ['cut list', openArray, exportArray(EVERY_FIELD, 'ELEMENTS_CSV')],
  ['design file', openArray, fixture('design-v1.json')],
  ['measurement', openMeasurement, '! one\n# MHz Z DB R 50\n14.0 -3 20\n14.5 0 180\n'],
])('a mangled %s gives a sound result or a typed error', (_, read, text) => {
  fc.assert(
    fc.property(mangled(text), (input) => expectResultOrRefusal(read, input)),
    { seed: 4, numRuns: 3000 },
  );
});

test('any bytes give text or a typed error', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => expectResultOrRefusal(decodeText, bytes)),
    { seed: 4, numRuns: 1000 },
  );
});

// Work that grew with the square of the size would take minutes on these.
test.each([
  ['GW 1 ', ['1', ' ', '-', '(', '1,', '1+']],
  ['CE\nSY a=', ['1', '-', '(', '1+']],
  ['{"name":', ['[', '"', '\\"', '" ']],
  ['', ['1', ' ', '"', '" ', '[', 'a\n']],
  [fixture('three-elements.csv'), ['1', '"', '1,', '\n']],
])('a megabyte of repetition after opening %# takes seconds at most', (opening, pieces) => {
  for (const piece of pieces) {
    const text = `${opening}${piece.repeat(1e6 / piece.length)}x`;
    const start = performance.now();
    expectResultOrRefusal(openArray, text);
    if (!opening) expectResultOrRefusal(readTouchstone, text);
    expect(performance.now() - start, JSON.stringify(piece)).toBeLessThan(10_000);
  }
});
