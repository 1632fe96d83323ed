// Compiles the AssemblyScript kernels into a source file, so that core loads them synchronously.
import asc from 'assemblyscript/asc';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

let binary;
const { error, stderr } = await asc.main(
  ['index.ts', '--baseDir', fileURLToPath(new URL('.', import.meta.url)), '--outFile', 'out.wasm']
    .concat(['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'])
    .concat(['--use', 'abort=', '--initialMemory', '1']),
  { writeFile: (_name, contents) => void (binary = contents) },
);
if (error) throw new Error(stderr.toString());

writeFileSync(
  new URL('../src/moments/binary.generated.ts', import.meta.url),
  `export const KERNEL_BINARY: readonly number[] = [${binary.join(',')}];\n`,
);
