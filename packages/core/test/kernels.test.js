import { test } from 'vitest';
import { auxiliaryIntegral } from '../src/math/exponential-integral.js';
import { GalerkinSystem } from '../src/moments/galerkin.js';
import { armNodesM } from '../src/moments/mesh.js';
import { plainKernel } from '../src/moments/plain-kernel.js';
import { wasmKernel } from '../src/moments/wasm-kernel.js';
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

// The counts and mesh frequencies give odd and even sizes, and more rows than one panel.
test.each([1, 2, 3, 4, 7, 10].flatMap((count) => [60e6, 200e6, 610e6].map((f) => [count, f])))(
  'WebAssembly agrees with TypeScript on %d elements at %d Hz',
  (count, frequencyHz) => {
    const elements = paperArray.elements
      .slice(0, count)
      .map((element, n) => ({ ...element, offsetM: 0.1 * n, conductivitySPerM: 1e6 }));
    const nodes = elements.map((element) => armNodesM(element, frequencyHz, 'NORMAL'));
    const [plain, fast] = kernels.map((kernel) => {
      const system = new GalerkinSystem(kernel, elements, nodes, 30);
      const feeds = Float64Array.from({ length: 2 * count }, (_, k) => k + 1);
      const currents = system.excite(frequencyHz, () => feeds).map((current) => current.at(0.2));
      return { matrix: system.impedanceMatrix(frequencyHz), currents };
    });
    for (let k = 0; k < 2 * count * count; k += 2) {
      expectNear([...fast.matrix.slice(k, k + 2)], [...plain.matrix.slice(k, k + 2)], 1e-8);
    }
    plain.currents.forEach((current, n) => expectNear(fast.currents[n], current, 1e-8));
  },
);
