import { triangulate } from '../math/linear-system.js';
import type { Kernel } from './kernel.js';
import { TABLES_SIZE } from './layout.js';
import { eliminate, substitute } from './plain/factorise.js';
import { addForm } from './plain/forms.js';
import { addField, project, tabulate } from './plain/shapes.js';
import { interpolate } from './plain/rational.js';
import { addPotential } from './plain/potential.js';
import { fillRods } from './plain/rods.js';
import { addSegments } from './plain/segments.js';
import { writeTables } from './tables.js';

/** The kernels in TypeScript: the reference for the WebAssembly ones, and their fallback. */
export function plainKernel(hasTables = true): Kernel {
  let heap = new Float64Array(TABLES_SIZE);
  if (hasTables) writeTables(heap);
  return {
    heap(size) {
      if (size > heap.length) {
        const grown = new Float64Array(size);
        grown.set(heap);
        heap = grown;
      }
      return heap;
    },
    fillRods: (rods, count, scratch, matrix, ohms) =>
      fillRods(heap, [rods, count, scratch, matrix], 1, ohms, 0),
    addRodImages: (rods, count, scratch, matrix, re, im) =>
      fillRods(heap, [rods, count, scratch, matrix], -1, re, im),
    addSegments: (segments, count, matrix, signY, signZ, re, im) =>
      addSegments(heap, [segments, count, matrix], [1, signY, signZ], re, im),
    tabulatePotentials: (...where) => tabulate(heap, where, addPotential),
    tabulateFields: (...where) => tabulate(heap, where, addField),
    project: (...where) => project(heap, where),
    addForm: (...where) => addForm(heap, where),
    triangulate: (rows, size) => triangulate(heap.subarray(rows), size),
    interpolate: (...where) => interpolate(heap, where),
    eliminate: (...where) => eliminate(heap, ...where),
    substitute: (...where) => substitute(heap, ...where),
  };
}
