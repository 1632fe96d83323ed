import { expect, test } from 'vitest';
import { reference } from '../../core/test/support.js';
import * as geometry from '../src/index.js';

const { designArray, designWarnings, regularGeometry } = geometry;
const PAPER = { tau: 0.861, sigma: 0.162 };
const codes = (spec) => designWarnings(designArray(spec)).map((warning) => warning.code);

test("a gain of 9 is the paper's array", () => {
  const array = designArray({ gain: 9 });
  const [{ lengthsM, diametersM, positionsM }] = reference('paper-array');
  expect(array.elements).toEqual(
    lengthsM.map((lengthM, n) => ({
      lengthM: expect.closeTo(lengthM, 10),
      diameterM: expect.closeTo(diametersM[n], 10),
      positionM: expect.closeTo(positionsM[n], 10),
    })),
  );
  expect(array.maxFrequencyHz / 1e6).toBeCloseTo(116, 0);
  expect(array.terminations[0]).toMatchObject({
    kind: 'SHORT',
    stubLengthM: expect.closeTo(0.694, 3),
  });
  const wedgeAngleRad = expect.closeTo((24.21 * Math.PI) / 180, 3);
  expect(regularGeometry(array)).toMatchObject({ ...PAPER, nominalGainDb: 9, wedgeAngleRad });
  expect(designWarnings(array)).toEqual([]);
});

test('τ and σ rise with gain', () => {
  const rows = Array.from({ length: 41 }, (_, k) => geometry.ratiosForGain(8 + k / 10));
  expect([rows[0], rows[40]]).toEqual([
    { tau: 0.78, sigma: 0.139 },
    { tau: 0.965, sigma: 0.183 },
  ]);
  rows.slice(1).forEach((row, k) => {
    expect(row.tau).toBeGreaterThan(rows[k].tau);
    expect(row.sigma).toBeGreaterThan(rows[k].sigma);
  });
});

test("the paper's band needs 21 elements, and ten are warned of", () => {
  expect(designArray({ gain: 9, maxFrequencyHz: 600e6 }).elements).toHaveLength(21);
  expect(codes({ gain: 9, maxFrequencyHz: 600e6 })).toEqual([]);
  const [warning] = designWarnings(
    designArray({ gain: 9, maxFrequencyHz: 600e6, elementCount: 10 }),
  );
  expect(warning.message).toMatch(/10 elements cover only up to 116 MHz, not 600 MHz. Try 21/);
  expect(geometry.elementCountForBand(PAPER, geometry.bandRatioForCount(PAPER, 17))).toBe(17);
});

test("the feeder of Balanis's worked example", () => {
  // Antenna Theory, the design of a 54–216 MHz array, whose chart reads Z₀ ≈ 60 Ω.
  const ohms = geometry.feederOhmsFor({ tau: 0.865, sigma: 0.157 }, 145.816, 50);
  expect(Math.abs(ohms - 60)).toBeLessThan(5);
  expect(geometry.boomSpacingM(60, 0.75 * 0.0254) / 0.0254).toBeCloseTo(0.846, 3);
});

test('a feeder that round booms cannot make is warned of', () => {
  expect(codes({ gain: 9, feederOhms: 40 })).toEqual(['FEEDER_NOT_BUILDABLE']);
  expect(codes({ gain: 9, feederOhms: 600 })).toEqual(['FEEDER_NOT_BUILDABLE']);
});

test('each element takes the nearest stock size', () => {
  const sizes = (diametersM) =>
    designArray({ gain: 9, diametersM }).elements.map((e) => e.diameterM * 1e3);
  expect(sizes([0.006, 0.02, 0.012])).toEqual([20, 20, 20, 12, 12, 12, 12, 6, 6, 6]);
  expect(new Set(sizes([0.01]))).toEqual(new Set([10]));
});

test('arms alternate between the booms, and a parasitic element is on neither', () => {
  const array = designArray({ gain: 9, elementCount: 3 });
  array.elements.push({ lengthM: 1.5, diameterM: 0.01, positionM: 3 });
  const rows = geometry.cutList(array);
  expect(rows.map((row) => row.leftArmBoom)).toEqual(['UPPER', 'LOWER', 'UPPER', null]);
  expect(rows.map((row) => row.rightArmBoom)).toEqual(['LOWER', 'UPPER', 'LOWER', null]);
  expect(rows[3].armLengthM).toBe(0.75);
  expect(regularGeometry(array)).toBeNull();
});

test.each([
  [{ gain: 13 }, /gain is 13, but must be a finite number from 8 to 12/],
  [{ tau: 1 }, /tau is 1, but must be a finite number above 0 and below 1/],
  [{ gain: 9, tau: 0.9 }, /Both gain \(9\) and tau \(0.9\)/],
  [{}, /Give either gain/],
  [{ gain: 9, maxFrequencyHz: 30e6 }, /maxFrequencyHz is 30000000.*at least 54000000/],
  [{ gain: 9, diametersM: [0.3] }, /diameterM is 0.3, too thick/],
  [{ gain: 9, diametersM: [] }, /diametersM.length is 0/],
  [{ gain: 9, minFrequencyMHz: 14 }, /minFrequencyMHz is not one of .*minFrequencyHz/],
  [{ tau: 0.9, sigma: 0.001 }, /Elements 1 and 2 touch/],
  [{ gain: 9, termination: { kind: 'SHORT', ohms: 50 } }, /only a RESISTOR takes ohms/],
])('%j is refused', (spec, message) => expect(() => designArray(spec)).toThrow(message));

test('a source at the long end is warned of', () => {
  const warnings = designWarnings({ ...designArray({ gain: 9 }), sourceNode: 1 });
  expect(warnings.map((warning) => warning.code)).toEqual(['FED_AT_LONG_END']);
});
