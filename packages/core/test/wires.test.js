import { expect, test } from 'vitest';
import { impedanceMatrix, solve, structureOf, sweep } from '../src/index.js';
import { add, divide, multiply, phasor, scale } from '../src/math/complex.js';
import { expectNear, loneDipole, mismatch, paperArray } from './support.js';
import { codesOf, dipole, HZ, ofWires, wire } from './wire-support.js';

const impedanceOf = (array) => solve(array, HZ).inputImpedance;
const withElements = (change) => ({
  ...paperArray,
  elements: paperArray.elements.map((e) => ({ ...e, ...change(e) })),
});

const inSteps = (...shares) =>
  withElements(({ lengthM, diameterM }) => ({
    sections: shares.map((share) => ({
      lengthM: lengthM / 2 / shares.length,
      diameterM: share * diameterM,
    })),
  }));

test.each([
  ['plain', paperArray],
  ['telescoping', inSteps(1, 0.7, 0.4)],
  ['sleeved', inSteps(1, 0.5, 1, 1.4, 0.5)],
])('quadrature gives what the closed form does, on %s elements drawn as wires', (_, array) => {
  const { wires, ports } = structureOf(array);
  const drawn = {
    ...array,
    elements: [],
    wires: wires.map(({ fromM, toM, diameterM }) => ({ fromM, toM, diameterM })),
    ports: ports.map(({ node, wire, fraction }) => ({ node, wire, fraction })),
  };
  const [ours, theirs] = [drawn, array].map((each) => solve(each, 90e6));
  // The closed form leaves the radius out of the distance between elements.
  expect(mismatch(ours.inputImpedance, theirs.inputImpedance)).toBeLessThan(5e-4);
  expect(ours.gainDbi).toBeCloseTo(theirs.gainDbi, 2);
  expect(ours.gainTowardDbi(0.7, 0.3)).toBeCloseTo(theirs.gainTowardDbi(0.7, 0.3), 2);
});

test('a V opens toward the front, whichever way that is, and is measured along its arms', () => {
  for (const sign of [1, -1]) {
    const array = withElements((e) => ({ sweepDeg: 30, positionM: sign * e.positionM }));
    const [x, y] = structureOf(array).wires[1].toM;
    const armM = paperArray.elements[0].lengthM / 2;
    expect(x).toBeCloseTo((sign * armM) / 2, 12);
    expect(y).toBeCloseTo((armM * Math.sqrt(3)) / 2, 12);
  }
});

// Balanis, Antenna Theory, section 9.6: two like wires close together carry half the current each.
test('a folded dipole has four times the resistance of a plain one at resonance', () => {
  const [y, z] = [0.232, 0.008];
  const corners = [
    [0, -y, 0],
    [0, y, 0],
    [0, y, z],
    [0, -y, z],
  ];
  const folded = ofWires(corners.map((corner, k) => wire(corner, corners[(k + 1) % 4])));
  expect(impedanceOf(folded).re / 73).toBeCloseTo(4, 0);
});

// Balanis, equations 5-24 and 5-31.
test('a small loop has 31,171·S²/λ⁴ ohms and a directivity of 1.5', () => {
  const h = 0.002;
  const corners = [
    [-h, -h, 0],
    [-h, h, 0],
    [h, h, 0],
    [h, -h, 0],
  ];
  const loop = corners.map((corner, k) => wire(corner, corners[(k + 1) % 4], { diameterM: 1e-4 }));
  const solution = solve(ofWires(loop), HZ);
  expectNear(solution.inputImpedance.re, 31_171 * (2 * h) ** 4, 0.01);
  expect(solution.peak().gainDbi).toBeCloseTo(10 * Math.log10(1.5), 1);
});

test('two sources see the self impedance plus the mutual one times the ratio of currents', () => {
  const elements = [0, 0.3].map((positionM) => ({ lengthM: 0.48, diameterM: 0.002, positionM }));
  const [[own, mutual]] = impedanceMatrix(elements, HZ, { model: 'FULL_WAVE' });
  const sources = [
    { node: 1, kind: 'CURRENT' },
    { node: 2, kind: 'CURRENT', amplitude: 0.5, phaseDeg: -90 },
  ];
  const solution = solve(ofWires([], { elements, ports: [], sources }), HZ);
  const ratio = scale(phasor(-Math.PI / 2), 0.5);
  expectNear(solution.sources[0].impedance, add(own, multiply(mutual, ratio)), 1e-9);
  expectNear(solution.sources[1].impedance, add(own, divide(mutual, ratio)), 1e-9);
  expect(solution.sources[0].powerFraction + solution.sources[1].powerFraction).toBeCloseTo(1, 9);
  expect(solution.gainDbi).toBeCloseTo(solution.gainTowardDbi(0, 0), 9);
  expect(solution.frontToBackDb).toBeGreaterThan(5);
});

test("a two-port with a quarter-wave line's admittances inverts the load", () => {
  const [y11Siemens, y12Siemens] = [
    { re: 0, im: 0 },
    { re: 0, im: 1 / 100 },
  ];
  const networks = [{ from: 2, to: 1, y11Siemens, y12Siemens, y22Siemens: y11Siemens }];
  const expected = divide({ re: 100 ** 2, im: 0 }, impedanceOf(ofWires([dipole()])));
  expectNear(impedanceOf(ofWires([dipole()], { networks, sourceNode: 2 })), expected, 1e-9);
});

test('traps at resonance cut off the ends of an element', () => {
  const omega = 2 * Math.PI * HZ;
  const trap = {
    element: 1,
    distanceM: 0.24,
    kind: 'PARALLEL',
    henries: 300 / omega,
    farads: 1 / (300 * omega),
  };
  const elements = [{ lengthM: 0.7, diameterM: 0.002, positionM: 0 }];
  const solution = solve(ofWires([], { elements, ports: [], loads: [trap] }), HZ);
  const { distanceM, current } = solution.currentAlong(1, 71)[59];
  expect(distanceM).toBeCloseTo(0.24, 12);
  expect(Math.hypot(current.re, current.im)).toBeLessThan(1e-6);
  expect(solution.inputImpedance.re).toBeGreaterThan(60);
  expect(solution.inputImpedance.re).toBeLessThan(110);
});

// Popović and Nešić: a sleeve is a bare wire of radius a·(b/a)^(1 − 1/ε) with the inductance put back.
test('insulated wire equals its equivalent bare wire', () => {
  const insulation = { thicknessM: 0.001, relativePermittivity: 3 };
  const logRatio = (1 - 1 / 3) * Math.log(2);
  const loadPerMetre = { kind: 'SERIES', henries: 2e-7 * logRatio };
  const equivalent = impedanceOf(
    ofWires([dipole({ diameterM: 0.002 * Math.exp(logRatio), loadPerMetre })]),
  );
  expect(mismatch(impedanceOf(ofWires([dipole({ insulation })])), equivalent)).toBeLessThan(0.02);
  expect(mismatch(impedanceOf(ofWires([dipole()])), equivalent)).toBeGreaterThan(0.15);
});

test('a wire at an angle to the elements splits its power between the polarisations', () => {
  const crossed = [dipole(), wire([0.01, 0, -0.239], [0.01, 0, 0.239])];
  const ports = [1, 2].map((wire) => ({ node: wire, wire, fraction: 0.5 }));
  const sources = [{ node: 1 }, { node: 2, amplitude: 0.5, phaseDeg: 90 }];
  const { gainDbi, coPolarDbi, crossPolarDbi } = solve(
    ofWires(crossed, { ports, sources }),
    HZ,
  ).polarizedGainToward(0, 0);
  expect(coPolarDbi - crossPolarDbi).toBeCloseTo(6.02, 0);
  expect(gainDbi).toBeCloseTo(2.14, 1);
  expect(solve(paperArray, 80e6).polarizedGainToward(1, 1).crossPolarDbi).toBe(-100);
});

test('peak finds a beam that points anywhere', () => {
  const toward = [Math.cos(0.4) * Math.cos(2), Math.cos(0.4) * Math.sin(2), Math.sin(0.4)];
  const across = [-Math.sin(2), Math.cos(2), 0];
  const rod = (along, half) =>
    wire(...[-half, half].map((s) => toward.map((t, k) => along * t + s * across[k])));
  const peak = solve(
    ofWires([rod(0, 0.235), rod(-0.2, 0.25), rod(0.2, 0.22)], { forward: [1, 0, 0] }),
    HZ,
  ).peak();
  expect(peak.azimuthRad).toBeCloseTo(2, 3);
  expect(peak.elevationRad).toBeCloseTo(0.4, 3);
});

const site = { heightM: 4, ground: { kind: 'REAL' } };

test.each([
  ['V elements', withElements(() => ({ sweepDeg: 35 }))],
  [
    'a phased stack over soil',
    { ...paperArray, site, stack: { copies: 2, spacingM: 3, phaseDeg: 40 } },
  ],
  ['a vertical array over soil', { ...paperArray, site: { ...site, rollDeg: 90 } }],
])('a sweep agrees with direct solves on %s', (_, array) => {
  const { points, worstRealizedGainDbi, worstFrontToBackDb, warnings } = sweep(array, {
    points: 14,
  });
  for (const point of points) {
    const direct = solve(array, point.frequencyHz);
    expect(mismatch(point.inputImpedance, direct.inputImpedance)).toBeLessThan(0.002);
    expect(Math.abs(point.realizedGainDbi - direct.realizedGainDbi)).toBeLessThan(0.02);
    expect(Math.abs(point.frontToBackDb - direct.frontToBackDb)).toBeLessThan(0.1);
    expect(worstRealizedGainDbi).toBeLessThan(direct.realizedGainDbi + 0.02);
    expect(worstFrontToBackDb).toBeLessThan(direct.frontToBackDb + 0.1);
  }
  expect(codesOf({ warnings })).not.toContain('SWEEP_NOT_RESOLVED');
});

test.each([
  ['WIRES_CROSS', wire([-0.1, 0.1, 0], [0.1, 0.1, 0])],
  ['WIRES_OVERLAP', wire([0, 0.1, 0], [0, 0.3, 0])],
  ['WIRES_OVERLAP', wire([0.0007, 0.1, 0], [0.0007, 0.3, 0])],
  ['CLOSE_WIRES', wire([0.004, 0.1, 0], [0.004, 0.2, 0])],
  ['ACUTE_JUNCTION', wire([0, 0.24, 0], [0.01, 0.1, 0])],
  ['THICK_JUNCTION', wire([0, 0.24, 0], [0.2, 0.24, 0], { diameterM: 0.03 })],
  ['THICK_WIRE', wire([2, 0, 0], [3, 0, 0], { diameterM: 0.08 })],
])('%s is warned of', (code, other) => {
  expect(codesOf(solve(ofWires([dipole(), other]), HZ))).toContain(code);
});

test('a plain bend gets no warning', () => {
  expect(codesOf(solve(ofWires([dipole(), wire([0, 0.24, 0], [0, 0.24, 0.05])]), HZ))).toEqual([]);
});

test.each([
  [ofWires([dipole()], { ports: [{ node: 1, wire: 1, fraction: 1 }] }), /free end of wire 1/],
  [
    ofWires([dipole()], { ports: [1, 2].map((node) => ({ node, wire: 1, fraction: 0.5 })) }),
    /same place/,
  ],
  [ofWires([wire([0, 0, 0], [0, 0, 0])]), /wire 1 is 0 m long/],
  [ofWires([wire([0, 0], [0, 1, 0])]), /three numbers/],
  [ofWires([wire([0, 0, 0], [900, 0, 0])]), /needs 720\d unknowns.*limit is 6000/],
  [
    loneDipole({}, { lengthM: 1, diameterM: 0.01, sections: [{ lengthM: 0.4, diameterM: 0.01 }] }),
    /add up to 0.4 m/,
  ],
  [
    loneDipole({}, { lengthM: 1, diameterM: 0.01, sections: [{ lengthM: 0.5, diameterM: 0.02 }] }),
    /first section/,
  ],
])('bad wires are refused by name: %#', (array, message) => {
  expect(() => solve(array, HZ)).toThrow(message);
});

test.each(['THREE_TERM', 'SINUSOIDAL'])(
  "the paper's %s model says what it cannot hold",
  (model) => {
    const halves = ({ lengthM, diameterM }) =>
      [1, 0.5].map((s) => ({ lengthM: lengthM / 4, diameterM: s * diameterM }));
    expect(() =>
      solve(
        withElements((e) => ({ sections: halves(e) })),
        60e6,
        { model },
      ),
    ).toThrow(/telescoping/);
    expect(() =>
      solve(
        withElements(() => ({ sweepDeg: 5 })),
        60e6,
        { model },
      ),
    ).toThrow(/swept/);
    expect(() => solve({ ...paperArray, site }, 60e6, { model })).toThrow(/ground/);
  },
);
