import { expect, test } from 'vitest';
import { impedanceMatrix, solve } from '../src/index.js';
import { add, complex, divide, multiply, subtract } from '../src/math/complex.js';
import { C, expectNear, loneDipole, size } from './support.js';

const F = 1e8;
const WAVELENGTH = C / F;
const input = (network) => solve(loneDipole(network), F).inputImpedance;
const dipole = input();
const parallel = (a, b) => divide(multiply(a, b), add(a, b));

/** The textbook's Z₀(Z + jZ₀·tan θ)/(Z₀ + jZ·tan θ). */
function through(load, ohms, wavelengths) {
  const tan = complex(0, Math.tan(2 * Math.PI * wavelengths));
  const top = add(load, multiply(complex(ohms), tan));
  return multiply(complex(ohms), divide(top, add(complex(ohms), multiply(load, tan))));
}

test.each([0, 1e-9, 0.1, 0.25, 0.4998, 0.49985, 0.5, 0.5 + 1e-12, 1, 7.5])(
  'a line of %d wavelengths transforms exactly',
  (wavelengths) => {
    for (const transposed of [false, true]) {
      const lengthM = 0.66 * wavelengths * WAVELENGTH;
      const lines = [{ from: 1, to: 2, ohms: 300, transposed, lengthM, velocityFactor: 0.66 }];
      expectNear(input({ lines, sourceNode: 2 }), through(dipole, 300, wavelengths), 1e-10);
    }
  },
);

test.each([
  ['SHORT', {}, complex(0), 0.1],
  ['SHORT', {}, complex(0), 0.25],
  ['OPEN', {}, complex(1e18), 0.1],
  ['OPEN', {}, complex(1e18), 0.5],
  ['RESISTOR', { ohms: 30, reactanceOhms: 8 }, complex(30, 8), 0.3],
  ['RESISTOR', { ohms: 30 }, complex(30), 0],
])('a %s stub lies across its node', (kind, parts, end, wavelengths) => {
  const stub = { node: 1, kind, stubLengthM: wavelengths * WAVELENGTH, stubOhms: 200, ...parts };
  const expected = parallel(dipole, through(end, 200, wavelengths));
  expectNear(input({ terminations: [stub] }), expected, 1e-10);
});

test('a shorted half-wave stub shorts the source, and says so', () => {
  const terminations = [{ node: 1, kind: 'SHORT', stubLengthM: WAVELENGTH / 2, stubOhms: 200 }];
  const solution = solve(loneDipole({ terminations }), F);
  expect(size(solution.inputImpedance)).toBeLessThan(1e-9);
  expect(solution).toMatchObject({ vswr: 1e9, gainDbi: -100, realizedGainDbi: -100 });
  expect(solution.warnings.map((warning) => warning.code)).toEqual(['NO_POWER_ACCEPTED']);
});

test('loads add in series with the element', () => {
  const parts = { element: 1, ohms: 20, henries: 1e-7, farads: 1e-11 };
  const omega = 2 * Math.PI * F;
  const branches = [complex(20), complex(0, omega * 1e-7), complex(0, -1e11 / omega)];
  const loaded = (kind) => input({ loads: [{ ...parts, kind }] });
  expectNear(loaded('SERIES'), branches.reduce(add, dipole), 1e-10);
  expectNear(loaded('PARALLEL'), add(dipole, branches.reduce(parallel)), 1e-10);
});

const twins = [0, 0.6].map((positionM) => ({ lengthM: 1.45, diameterM: 0.004, positionM }));
const [[self, mutual]] = impedanceMatrix(twins, F, { model: 'FULL_WAVE' });

test('an element on no line is shorted at its centre', () => {
  const expected = subtract(self, divide(multiply(mutual, mutual), self));
  expectNear(input({ elements: twins }), expected, 1e-10);
});

test.each([
  [false, 1, add],
  [true, 1, subtract],
  [false, 0.5, subtract],
  [true, 0.5, add],
])('transposed: %s over %d wavelengths sets the phase of a pair', (transposed, length, combine) => {
  const lines = [{ from: 1, to: 2, ohms: 75, transposed, lengthM: length * WAVELENGTH }];
  expectNear(input({ elements: twins, lines }), divide(combine(self, mutual), complex(2)), 1e-10);
});
