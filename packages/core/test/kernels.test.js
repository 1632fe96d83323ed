import { expect, test } from 'vitest';
import { auxiliaryIntegral } from '../src/math/exponential-integral.js';
import { CondensedSystem } from '../src/condensed/condensed-system.js';
import { ranksOf } from '../src/condensed/ranks.js';
import { GalerkinSystem } from '../src/moments/galerkin.js';
import { mesherOf } from '../src/moments/models.js';
import { plainKernel } from '../src/moments/plain-kernel.js';
import { wasmKernel } from '../src/moments/wasm-kernel.js';
import { buildStructure } from '../src/structure/build-structure.js';
import { TABLES_SIZE } from '../src/moments/layout.js';
import { expectNear, paperArray } from './support.js';

// Abramowitz and Stegun, table 5.1: F = g − jf, from Si and Ci.
test.each([
  [1, 0.946083070367183, 0.337403922900968],
  [5, 1.549931244944674, -0.190029749656644],
  [10, 1.658347594218874, -0.045456433004455],
])('the auxiliary integral at %d', (x, si, ci) => {
  const [re, im] = [-ci, si - Math.PI / 2];
  const expected = [re * Math.cos(x) - im * Math.sin(x), re * Math.sin(x) + im * Math.cos(x)];
  expectNear(auxiliaryIntegral(x), expected, 1e-13);
});

const kernels = [plainKernel(), wasmKernel()];

function expectTwinsToAgree(array, frequencyHz) {
  const structure = buildStructure({ ...array, lines: [], terminations: [], sourceNode: 1 });
  const mesh = mesherOf(structure).mesh(frequencyHz, 1);
  const [plain, fast] = kernels.map((kernel) => {
    const system = new GalerkinSystem(kernel, mesh, 30, structure.ground);
    const feeds = Float64Array.from({ length: 2 * mesh.portCount }, (_, k) => k + 1);
    return [...system.reduce(frequencyHz), ...system.expand(feeds)];
  });
  for (let k = 0; k < plain.length; k += 2) {
    expectNear(fast.slice(k, k + 2), plain.slice(k, k + 2), mesh.rods.length ? 1e-8 : 1e-6);
  }
}

const elementsOf = (count, extra = () => ({})) =>
  paperArray.elements.slice(0, count).map((element, n) => ({
    ...element,
    offsetM: 0.1 * n,
    conductivitySPerM: 1e6,
    ...extra(element),
  }));

// The counts and mesh frequencies give odd and even sizes, and more rows than one panel.
test.each([1, 2, 3, 4, 7, 10].flatMap((count) => [60e6, 200e6, 610e6].map((f) => [count, f])))(
  'WebAssembly agrees with TypeScript on %d elements at %d Hz',
  (count, frequencyHz) => expectTwinsToAgree({ elements: elementsOf(count) }, frequencyHz),
);

const stepped = ({ lengthM, diameterM }) => ({
  sections: [1, 0.5].map((share) => ({ lengthM: lengthM / 4, diameterM: share * diameterM })),
});
const sleeved = ({ lengthM, diameterM }) => ({
  sections: [1, 0.5, 1, 1.4].map((share) => ({
    lengthM: lengthM / 8,
    diameterM: share * diameterM,
  })),
});
const site = { heightM: 2, ground: { kind: 'REAL' } };

test.each([
  ['stepped rods over soil', { elements: elementsOf(3, stepped), site }],
  ['rods that step both ways', { elements: elementsOf(3, sleeved) }],
  [
    'twin booms',
    {
      elements: paperArray.elements.slice(0, 4).map((e, n) => ({ ...e, positionM: 0.5 * n })),
      twinBoom: {
        shape: 'RECTANGULAR',
        widthM: 0.04,
        gapM: 0.02,
        feedPositionM: 1.6,
        shortPositionM: -0.3,
      },
    },
  ],
  ['V elements', { elements: elementsOf(3, () => ({ sweepDeg: 30 })) }],
  [
    'a slanted array over soil',
    { elements: elementsOf(3, stepped), site: { ...site, rollDeg: 30 } },
  ],
])('WebAssembly agrees with TypeScript on %s', (_, array) => expectTwinsToAgree(array, 100e6));

const wide = { ...paperArray, elements: elementsOf(10) };

test.each([
  ['a harmonic', wide, 400e6],
  ['perfect ground', { ...wide, site: { heightM: 1, ground: { kind: 'PERFECT' } } }, 200e6],
  ['stepped rods over soil', { ...wide, elements: elementsOf(10, stepped), site }, 100e6],
])('condensed rods give the whole system, in both kernels, at %s', (_, array, frequencyHz) => {
  const structure = buildStructure(array);
  const { ground } = structure;
  const mesh = mesherOf(structure).mesh(frequencyHz, 1);
  const results = (system) => {
    const impedances = system.reduce(frequencyHz);
    const feeds = Float64Array.from({ length: 20 }, (_, k) => k + 1);
    return {
      impedances,
      moments: system.rods.currents(system.expand(feeds)).map((c) => c.moment(0.3)),
    };
  };
  const whole = results(new GalerkinSystem(kernels[1], mesh, 30, ground));
  const [plain, fast] = kernels.map((kernel) =>
    results(new CondensedSystem(kernel, mesh, ranksOf(mesh, !!ground), 30, ground)),
  );
  for (let k = 0; k < 200; k += 2) {
    expectNear([...fast.impedances.slice(k, k + 2)], [...plain.impedances.slice(k, k + 2)], 1e-7);
  }
  const error = Math.hypot(...fast.impedances.map((value, k) => value - whole.impedances[k]));
  expect(error / Math.hypot(...whole.impedances)).toBeLessThan(2e-4);
  whole.moments.forEach((moment, n) => expectNear(fast.moments[n], moment, 2e-3));
});

test('both kernels triangulate alike, pivoting past a zero', () => {
  const rows = Array.from({ length: 2 * 7 * 8 }, (_, k) => (k < 2 ? 0 : Math.sin(k * k)));
  const [plain, fast] = kernels.map((kernel) => {
    const heap = kernel.heap(TABLES_SIZE + rows.length);
    heap.set(rows, TABLES_SIZE);
    kernel.triangulate(TABLES_SIZE, 7);
    return heap.slice(TABLES_SIZE, TABLES_SIZE + rows.length);
  });
  plain.forEach((value, k) => expect(fast[k]).toBeCloseTo(value, 10));
});

test('both kernels interpolate a rational function exactly', () => {
  // Through t = 0 and 1, weights j and 1 − j put the one pole at j: here for 1/(t − j) and 3 + j.
  const [weights, points, values] = [
    [0, 1, 1, -1],
    [0, 1],
    [0, 1, 3, 1, 0.5, 0.5, 3, 1],
  ];
  for (const kernel of kernels) {
    const heap = kernel.heap(TABLES_SIZE + 30);
    heap.set([...weights, ...points, ...values], TABLES_SIZE);
    kernel.interpolate(TABLES_SIZE + 4, TABLES_SIZE, TABLES_SIZE + 6, TABLES_SIZE + 14, 2, 4, 2);
    [0.4, 0.2, 3, 1].forEach((value, k) =>
      expect(heap[TABLES_SIZE + 14 + k]).toBeCloseTo(value, 12),
    );
  }
});
