import { referenceArrays } from '../reference-arrays.js';
import { solveMs } from './solver.js';

// Core chooses its kernels at its first solve.
if (process.argv[2] === 'plain') Reflect.deleteProperty(globalThis, 'WebAssembly');
console.log(JSON.stringify(referenceArrays().map(solveMs)));
