import { figure, printTable } from '../figures.js';
import { referenceArrays } from '../reference-arrays.js';
import { inFreshProcess } from './timing.js';

export function benchKernels(): void {
  const [plain, wasm] = ['plain', 'wasm'].map((kind) =>
    inFreshProcess<number[]>('kernels-case.js', kind),
  );
  printTable(
    ['One frequency', 'TypeScript ms', 'WebAssembly ms', 'Ratio'],
    referenceArrays().map(({ name }, k) => [
      name,
      figure(plain[k]),
      figure(wasm[k]),
      `${figure(plain[k] / wasm[k], 2)}×`,
    ]),
  );
}
