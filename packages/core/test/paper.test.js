import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as core from '../src/index.js';
import { gammas } from '../src/paper/gammas.js';
import { threeTermDipole } from '../src/paper/three-term.js';
import { C, electrical, expectNear, reference, SEEDED, UNIT_HZ } from './support.js';

const { generalizedIntegral, impedanceMatrix, mutualImpedance, selfImpedance } = core;
const { sin, cos, PI } = Math;
const MODELS = ['THREE_TERM', 'SINUSOIDAL', 'FULL_WAVE'];

describe('against the reference values', () => {
  test.each(reference('integrals'))('integrals at b = $b, x = $x', ({ b, x, ...expected }) => {
    for (const [kind, value] of Object.entries(expected)) {
      const error = Math.abs(generalizedIntegral(kind, b, x) - value);
      expect(error, kind).toBeLessThanOrEqual(Math.max(1e-10 * Math.abs(value), 1e-13));
    }
  });

  test.each(reference('self-impedance'))('self at βl = $betaL, βa = $betaA', (row) => {
    const dipole = electrical(row.betaL, row.betaA);
    expectNear(selfImpedance(dipole, UNIT_HZ), row.threeTerm, 1e-8);
    if (row.sinusoidal) {
      expectNear(selfImpedance(dipole, UNIT_HZ, { model: 'SINUSOIDAL' }), row.sinusoidal, 1e-8);
    }
    const ours = gammas(row.betaL, row.betaA);
    for (const [name, value] of Object.entries(row.gamma)) expectNear(ours[name], value, 1e-8);
    const { x, y } = threeTermDipole(row.betaL, row.betaA);
    expectNear(x, row.primed[0], 1e-8);
    expectNear(y, row.primed[1], 1e-8);

    const [, , { current: feed }, { current: half }] = core.dipoleCurrent(dipole, UNIT_HZ, {
      points: 5,
    });
    const [re, im] = row.currentAtHalfArm;
    expectNear(half, [feed.re * re - feed.im * im, feed.re * im + feed.im * re], 1e-8);
    const [r, reactance] = row.threeTerm;
    expectNear(
      feed,
      [r, -reactance].map((part) => part / (r * r + reactance ** 2)),
      1e-8,
    );
  });

  test.each(reference('mutual-impedance'))('mutual at $betaL1, $betaL2, $betaS apart', (row) => {
    const pair = [electrical(row.betaL1, row.betaA1), electrical(row.betaL2, row.betaA2)];
    const by = (model) => mutualImpedance(...pair, row.betaS, UNIT_HZ, { model });
    expectNear(by('THREE_TERM'), row.threeTerm, 1e-6);
    expectNear(by('SINUSOIDAL'), row.sinusoidal, 1e-6);
  });

  test.each(reference('paper-array'))("the paper's matrix at $frequencyMHz MHz", (row) => {
    const elements = row.lengthsM.map((lengthM, n) => ({
      lengthM,
      diameterM: row.diametersM[n],
      positionM: row.positionsM[n],
    }));
    const matrix = impedanceMatrix(elements, row.frequencyMHz * 1e6).flat();
    row.impedanceMatrix.flat().forEach((z, k) => expectNear(matrix[k], z, 1e-6));
  });
});

describe.each([0.6, 1.2, PI / 2, 2.2, 3.5])("the paper's closed forms at βl = %d", (l) => {
  const a = 0.02;
  const [S, Cb, Ss, Sc, Cs, Cc] = ['S', 'C_BAR', 'S_S', 'S_C', 'C_S', 'C_C_BAR'].map(
    (kind) => (x) => generalizedIntegral(kind, a, x),
  );
  const [C1, C2, C3, C4] = [1 + cos(l), 1 + cos(2 * l), 1 - cos(l), 1 - cos(l / 2)];
  const [s, c, s2, c2] = [sin(l), cos(l), sin(2 * l), cos(2 * l)];
  const gamma = gammas(l, a);

  test('(6), (7) and (8)', () => {
    const [E, E2] = [l - PI / 2, 2 * l - PI / 2];
    const six =
      2 * C1 * Cc(l) - 2 * c * Cc(2 * l) - 2 * (c / s) * C1 * Cs(l) + ((c * c) / s - s) * Cs(2 * l);
    const seven =
      Cc(PI / 2) +
      C2 * Cc(E) -
      c2 * Cc(E2) +
      s2 * (Cc(l) - Cc(2 * l)) -
      C2 * Cs(l) +
      c2 * Cs(2 * l) +
      s2 * (Cs(E) - Cs(E2));
    const eight = 2 * Cc(PI / 2) - Cs(PI);
    expectNear(gamma.dA, l < PI / 2 ? six : l > PI / 2 ? seven : eight, 1e-9);
  });

  test('(14), (15) and (16)', () => {
    const dE = 2 * Cc(l) - c * Cc(2 * l) - 2 * c * Cb(l) + c * Cb(2 * l) - s * Cs(2 * l);
    const dF = -2 * Sc(l) + c * Sc(2 * l) + 2 * c * S(l) - c * S(2 * l) + s * Ss(2 * l);
    const dC =
      -2 * s * Sc(l) + 2 * c * Ss(l) - s2 * (Sc(l) - Sc(2 * l)) + C2 * Ss(l) - c2 * Ss(2 * l);
    expectNear(gamma.dE, dE / C3, 1e-9);
    expectNear(gamma.dF, dF / C4, 1e-9);
    expectNear(gamma.dC, dC / C4, 1e-9);
  });

  test('(21) and (22)', () => {
    const real = -s2 * (Cc(l) - Cc(2 * l)) + c2 * (Cs(l) - Cs(2 * l)) + Cs(l);
    const imaginary = s2 * (Sc(l) - Sc(2 * l)) - c2 * (Ss(l) - Ss(2 * l)) - Ss(l);
    expectNear(gamma.V, [real, imaginary], 1e-9);
  });
});

test('thin half-wave dipoles have the textbook impedances', () => {
  const [dipole, options] = [{ lengthM: 0.5, diameterM: 1e-6 }, { model: 'SINUSOIDAL' }];
  expectNear(selfImpedance(dipole, C, options), [73.13, 42.54], 1e-4);
  expectNear(mutualImpedance(dipole, dipole, 0.5, C, options), [-12.53, -29.93], 2e-4);
});

test('the sinusoidal current is a sine', () => {
  const samples = core.dipoleCurrent(electrical(2, 0.01), UNIT_HZ, {
    model: 'SINUSOIDAL',
    points: 9,
  });
  for (const { distanceM, current } of samples) {
    expect(current.re / samples[4].current.re).toBeCloseTo(
      sin(2 - Math.abs(distanceM)) / sin(2),
      12,
    );
  }
});

test('self impedance is continuous through βl = π/2', () => {
  const at = (l) => selfImpedance(electrical(l, 2 * PI * 0.007022), UNIT_HZ);
  expectNear(at(PI / 2), [82.3, 36.4], 1e-3);
  for (const step of [-1e-9, 1e-9]) expectNear(at(PI / 2 + step), at(PI / 2), 1e-7);
});

test.each(MODELS)('%s stays finite where its formulas divide by zero', (model) => {
  for (const l of [PI, 2 * PI, 4 * PI]) {
    const { re, im } = selfImpedance(electrical(l, 0.01), UNIT_HZ, { model });
    expect(Number.isFinite(re + im)).toBe(true);
  }
});

describe.each(MODELS)('properties of %s', (model) => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const dipoles = fc
    .tuple(between(0.2, 3), between(30, 5000))
    .map(([l, slimness]) => electrical(l, l / slimness));
  const scaled = (d, k) => ({ lengthM: d.lengthM * k, diameterM: d.diameterM * k });
  const check = (...args) => fc.assert(fc.property(...args), SEEDED);

  test('reciprocity', () =>
    check(dipoles, dipoles, between(0.25, 20), (a, b, s) => {
      const forward = mutualImpedance(a, b, s, UNIT_HZ, { model });
      expectNear(mutualImpedance(b, a, s, UNIT_HZ, { model }), forward, 1e-6);
    }));

  test('scale invariance', () =>
    check(dipoles, dipoles, between(0.25, 20), between(1e-3, 1e3), (a, b, s, k) => {
      const small = mutualImpedance(scaled(a, k), scaled(b, k), s * k, UNIT_HZ / k, { model });
      expectNear(small, mutualImpedance(a, b, s, UNIT_HZ, { model }), 1e-6);
    }));

  test('Z_n(f) = Z_n+1(f/τ)', () =>
    check(dipoles, between(0.7, 0.98), (dipole, tau) => {
      const next = selfImpedance(scaled(dipole, tau), UNIT_HZ / tau, { model });
      expectNear(next, selfImpedance(dipole, UNIT_HZ, { model }), 1e-8);
    }));

  test('positive resistance up to 5λ/8', () =>
    check(between(0.02, 1.25 * PI), between(30, 5000), (l, slimness) => {
      expect(selfImpedance(electrical(l, l / slimness), UNIT_HZ, { model }).re).toBeGreaterThan(0);
    }));
});
