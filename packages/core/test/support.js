import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const C = 299_792_458;
/** At this frequency β = 1, so metres are radians. */
export const UNIT_HZ = C / (2 * Math.PI);
export const SEEDED = { seed: 1961, numRuns: 40 };

export const reference = (name) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8')).cases;

export const electrical = (l, a) => ({ lengthM: 2 * l, diameterM: 2 * a });

const parts = (z) => (Array.isArray(z) ? z : typeof z === 'number' ? [z, 0] : [z.re, z.im]);

export const size = (z) => Math.hypot(...parts(z));

export function expectNear(actual, expected, relative) {
  const [[a, b], [c, d]] = [parts(actual), parts(expected)];
  const error = Math.hypot(a - c, b - d) / Math.hypot(c, d);
  expect(error, `${[a, b]} against ${[c, d]}`).toBeLessThanOrEqual(relative);
}

export function mismatch(first, second) {
  const [[a, b], [c, d]] = [parts(first), parts(second)];
  return Math.hypot(a - c, b - d) / Math.hypot(a + c, b - d);
}

/** Carrel's layout, written apart from @lpda/geometry. */
export function logPeriodic({ tau, sigma, elementCount, feederOhms, ...rest }) {
  const longest = C / (2e6 * rest.minFrequencyMHz);
  const elements = Array.from({ length: elementCount }, (_, n) => ({
    lengthM: longest * tau ** n,
    diameterM: rest.diameterM ?? (longest * tau ** n) / (rest.lengthToDiameter ?? 125),
    positionM: (2 * sigma * longest * (1 - tau ** n)) / (1 - tau),
  }));
  return {
    elements,
    lines: elements
      .slice(1)
      .map((_, n) => ({ from: n + 1, to: n + 2, ohms: feederOhms, transposed: true })),
    terminations: [{ node: 1, kind: 'SHORT', stubLengthM: longest / 4, stubOhms: feederOhms }],
    sourceNode: elementCount,
    minFrequencyHz: rest.minFrequencyMHz * 1e6,
    maxFrequencyHz: (rest.maxFrequencyMHz ?? rest.frequencyMHz.at(-1)) * 1e6,
    referenceOhms: 50,
  };
}

export const paperArray = logPeriodic(reference('arrays-nec2c')[0]);

/** One dipole on node 1, with whatever network is given. */
export const loneDipole = (network = {}, dipole = { lengthM: 1.45, diameterM: 0.004 }) => ({
  elements: [{ ...dipole, positionM: 0 }],
  lines: [],
  sourceNode: 1,
  minFrequencyHz: 1e8,
  maxFrequencyHz: 1e8,
  referenceOhms: 50,
  ...network,
});
