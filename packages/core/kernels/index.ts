// AssemblyScript twins of src/moments/plain-kernel.ts. A v128 holds one complex number, and
// addresses count doubles, as they do there.
export { fill } from './fill';
export { eliminate, substitute } from './factorise';
