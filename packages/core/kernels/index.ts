// AssemblyScript twins of src/moments/plain. A v128 holds one complex number, and
// addresses count doubles, as they do there.
export { addRodImages, fillRods } from './rods';
export { addSegments } from './segments';
export { addForm } from './forms';
export { eliminate, substitute } from './factorise';
export { tabulatePotentials } from './potentials';
export { project, tabulateFields } from './shapes';
export { interpolate } from './rational';
export { triangulate } from './triangulate';
