import { describe, expect, test } from 'vitest';
import { forwardSign, selfImpedance, solve } from '../src/index.js';
import {
  C,
  expectNear,
  logPeriodic,
  mismatch,
  paperArray,
  loneDipole,
  reference,
  size,
} from './support.js';

const { PI } = Math;

test.each(reference('arrays-nec2c'))('$elementCount elements agree with nec2c', (row) => {
  const solutions = row.frequencyMHz.map((f) => solve(logPeriodic(row), f * 1e6));
  const sorted = (error) => solutions.map(error).sort((a, b) => a - b);
  const match = sorted((s, k) => mismatch(s.inputImpedance, row.inputImpedance[k]));
  const gain = sorted((s, k) => Math.abs(s.gainDbi - row.gainDbi[k]));
  // The rear lobe is a small difference of large fields, so its error is judged as the forward
  // one's is: as a share of the forward field.
  const field = (db) => 10 ** (db / 20);
  const rear = sorted((s, k) =>
    Math.abs(field(-s.frontToBackDb) - field(row.rearGainDbi[k] - row.gainDbi[k])),
  );
  const [median, ninetieth] = [12, 22];
  expect(solutions).toHaveLength(25);
  expect(match[median]).toBeLessThanOrEqual(0.012);
  expect(match[ninetieth]).toBeLessThanOrEqual(0.04);
  expect(gain[median]).toBeLessThanOrEqual(0.05);
  expect(gain[ninetieth]).toBeLessThanOrEqual(0.15);
  expect(rear[median]).toBeLessThanOrEqual(field(0.05) - 1);
});

// Burke and Poggio, NEC-2 manual, part III: position, half-length and radius in metres.
const EXAMPLE_5 = [
  [0.0, 1.0, 0.00667],
  [-0.7527, 1.0753, 0.00717],
  [-1.562, 1.1562, 0.00771],
  [-2.4323, 1.2432, 0.00829],
  [-3.368, 1.3368, 0.00891],
  [-4.3742, 1.4374, 0.00958],
  [-5.4562, 1.5456, 0.0103],
  [-6.6195, 1.6619, 0.01108],
  [-7.8705, 1.787, 0.01191],
  [-9.2156, 1.9215, 0.01281],
  [-10.6619, 2.0662, 0.01377],
  [-12.2171, 2.2217, 0.01481],
];

test("the NEC-2 manual's example 5", () => {
  const array = {
    elements: EXAMPLE_5.map(([positionM, arm, radius]) => ({
      positionM,
      lengthM: 2 * arm,
      diameterM: 2 * radius,
    })),
    lines: EXAMPLE_5.slice(1).map((_, n) => ({
      from: n + 1,
      to: n + 2,
      ohms: 50,
      transposed: true,
    })),
    terminations: [{ node: 12, kind: 'RESISTOR', ohms: 50 }],
    sourceNode: 1,
    minFrequencyHz: 46.29e6,
    maxFrequencyHz: 46.29e6,
    referenceOhms: 50,
  };
  const solution = solve(array, 46.29e6);
  expect(mismatch(solution.inputImpedance, [42.32, -0.45])).toBeLessThanOrEqual(0.03);
  expect(Math.abs(solution.gainDbi - 9.35)).toBeLessThanOrEqual(0.1);
  expect(Math.abs(solution.directivityDbi - 9.75)).toBeLessThanOrEqual(0.1);
  expect(Math.abs(solution.efficiency - 0.911)).toBeLessThanOrEqual(0.01);
  expect(solution.resistorPowerFraction).toBeCloseTo(1 - solution.efficiency, 12);
});

/** The gain averaged over the sphere: the share of the input power that is radiated. */
function radiatedShare(solution, steps = 90) {
  let sum = 0;
  for (let i = 0; i < steps; i++) {
    const elevation = Math.asin((2 * i + 1) / steps - 1);
    for (let k = 0; k < 2 * steps; k++) {
      sum += 10 ** (solution.gainTowardDbi((PI * (k + 0.5)) / steps, elevation) / 10);
    }
  }
  return sum / (2 * steps * steps);
}

const lossy = {
  ...paperArray,
  elements: paperArray.elements.map((element) => ({ ...element, conductivitySPerM: 2e3 })),
  terminations: [{ node: 1, kind: 'RESISTOR', ohms: 70, stubLengthM: 0.5, stubOhms: 100 }],
  loads: [{ element: 2, kind: 'PARALLEL', ohms: 40, henries: 1e-7, farads: 1e-11 }],
};

/** Two of the paper's arrays, one over the other, fed in phase from a junction. */
const stacked = {
  ...paperArray,
  elements: [-1.5, 1.5].flatMap((offsetM) => paperArray.elements.map((e) => ({ ...e, offsetM }))),
  lines: [0, 10].flatMap((shift) => [
    ...paperArray.lines.map((line) => ({ ...line, from: line.from + shift, to: line.to + shift })),
    { from: 10 + shift, to: 21, ohms: 100, transposed: false, lengthM: 1.5, velocityFactor: 0.66 },
  ]),
  terminations: [1, 11].map((node) => ({ ...paperArray.terminations[0], node })),
  sourceNode: 21,
};

describe('power balance', () => {
  test.each([
    ['lossless', paperArray, 140e6, [1, 1]],
    ['with conductor, load and resistor losses', lossy, 57e6, [0.3, 0.8]],
    ['stacked', stacked, 70e6, [1, 1]],
  ])('%s', (_, array, frequencyHz, [least, most]) => {
    const solution = solve(array, frequencyHz);
    expect(Math.abs(radiatedShare(solution) - solution.efficiency)).toBeLessThan(0.01);
    expect(solution.efficiency).toBeGreaterThanOrEqual(least);
    expect(solution.efficiency).toBeLessThanOrEqual(most);
  });
});

test('a stack gains about 3 dB, and has a null where its bays cancel', () => {
  const [one, two] = [solve(paperArray, 100e6), solve(stacked, 100e6)];
  expect(two.gainDbi - one.gainDbi).toBeGreaterThan(2.5);
  expect(two.gainDbi - one.gainDbi).toBeLessThan(3.5);
  expect(two.gainTowardDbi(0, Math.asin(C / 100e6 / 6))).toBe(-100);
});

test.each(['FULL_WAVE', 'THREE_TERM', 'SINUSOIDAL'])('%s scales from 3 MHz to 30 GHz', (model) => {
  const [low, high] = [3, 30_000].map((f) => {
    const spec = { tau: 0.88, sigma: 0.15, elementCount: 9, feederOhms: 80 };
    const array = logPeriodic({ ...spec, minFrequencyMHz: f / 1.3, maxFrequencyMHz: 1.3 * f });
    return solve(array, f * 1e6, { model });
  });
  expectNear(high.inputImpedance, low.inputImpedance, 1e-8);
  expect(high.gainDbi).toBeCloseTo(low.gainDbi, 8);
});

test('a half-wave dipole has the textbook pattern and antenna factor', () => {
  const array = loneDipole({ referenceOhms: 73.13 }, { lengthM: C / 2e8, diameterM: 1e-5 });
  array.loads = [{ element: 1, kind: 'SERIES', reactanceOhms: -42.54 }];
  const solution = solve(array, 1e8, { model: 'SINUSOIDAL' });
  expect(solution.realizedGainDbi).toBeCloseTo(2.15, 2);
  expect(solution.vswr).toBeCloseTo(1, 3);
  expect(solution.frontToBackDb).toBe(0);
  expect((solution.beamwidthRad('E') * 180) / PI).toBeCloseTo(78.08, 1);
  expect(solution.beamwidthRad('H')).toBeNull();
  expect(solution.pattern('E', 5).map((p) => Math.round(p.gainDbi))).toEqual([2, -100, 2, -100, 2]);
  // A matched load sees half of the open-circuit voltage, which is the field times λ/π.
  expect(solution.antennaFactorDbPerM).toBeCloseTo(20 * Math.log10((2 * PI * 1e8) / C), 2);
});

test('copper adds half of its skin resistance along a half-wave dipole', () => {
  const wire = { lengthM: C / 2e8, diameterM: 0.002 };
  const resistance = (dipole) => selfImpedance(dipole, 1e8, { model: 'SINUSOIDAL' }).re;
  const ohmsPerM = Math.sqrt((PI * 1e8 * 4e-7 * PI) / 5.8e7) / (PI * wire.diameterM);
  const added = resistance({ ...wire, conductivitySPerM: 5.8e7 }) - resistance(wire);
  expectNear(added, (ohmsPerM * wire.lengthM) / 2, 0.005);
});

test('the active region moves toward the short end, whichever way the array is laid out', () => {
  const strongest = ({ feeds }) =>
    feeds.reduce((a, f, n) => (size(f.current) > size(feeds[a].current) ? n : a), 0);
  const [low, high] = [solve(paperArray, 56e6), solve(paperArray, 110e6)];
  expect(strongest(low)).toBeLessThan(3);
  expect(strongest(high)).toBeGreaterThan(4);
  expect(high.activeElements).toContain(strongest(high) + 1);
  expect(high.activeElements).not.toContain(1);
  expectNear(high.currentAlong(6, 3)[1].current, high.feeds[5].current, 1e-12);
  expectNear(high.feeds[9].voltage, high.inputImpedance, 1e-10);

  const elements = paperArray.elements.map((e) => ({ ...e, positionM: 7 - e.positionM }));
  expect(solve({ ...paperArray, elements }, 110e6).gainDbi).toBeCloseTo(high.gainDbi, 8);
});

test('the fine mesh is a different answer, and a close one', () => {
  const [normal, fine] = ['NORMAL', 'FINE'].map((mesh) => solve(paperArray, 90e6, { mesh }));
  expect(mismatch(normal.inputImpedance, fine.inputImpedance)).toBeGreaterThan(1e-4);
  expect(mismatch(normal.inputImpedance, fine.inputImpedance)).toBeLessThan(0.02);
});

test('an array with a very wide band still solves at the bottom of it', () => {
  const spec = { tau: 0.861, sigma: 0.162, feederOhms: 100, minFrequencyMHz: 54 };
  const wide = logPeriodic({ ...spec, elementCount: 45, maxFrequencyMHz: 21_000 });
  expect(Math.abs(solve(wide, 70e6).gainDbi - solve(paperArray, 70e6).gainDbi)).toBeLessThan(0.2);
});

test.each([1, -1])(
  'one odd element does not turn a taper round, with positions times %d',
  (sign) => {
    const taper = Array.from({ length: 8 }, (_, n) => ({
      lengthM: 1.7 * 0.97 ** n,
      diameterM: 0.01,
      positionM: sign * 0.3 * n,
    }));
    const withLength = (index, lengthM) => ({
      elements: taper.with(index, { ...taper[index], lengthM }),
    });
    expect(forwardSign(withLength(0, 0.4))).toBe(sign);
    expect(forwardSign(withLength(7, 4))).toBe(sign);
    // A Yagi's directors may grow a little, and it still faces away from its reflector.
    const lengthsM = [1.04, 0.98, 0.9, 0.89, 0.9, 0.91, 0.92, 0.91];
    expect(
      forwardSign({ elements: taper.map((each, n) => ({ ...each, lengthM: lengthsM[n] })) }),
    ).toBe(sign);
  },
);
