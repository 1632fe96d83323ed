import { add, scale, subtract } from '../math/complex.js';
import { auxiliaryIntegral } from '../math/exponential-integral.js';

// kernels/fill.ts repeats these sizes.
const TURN_STEPS = 256;
const LOWEST_OCTAVE = -80;
const HIGHEST_OCTAVE = 24;
const CELLS_PER_OCTAVE = 16;
const TERMS = 7;

export const AUXILIARY_TABLE = 2 * TURN_STEPS;
export const CELL_SIZE = 2 * TERMS;
/** The top 16 bits of a double in the first cell. */
export const FIRST_CELL = (1023 + LOWEST_OCTAVE) * CELLS_PER_OCTAVE;
export const TABLES_SIZE =
  AUXILIARY_TABLE + (HIGHEST_OCTAVE - LOWEST_OCTAVE) * CELLS_PER_OCTAVE * CELL_SIZE;

const CHEBYSHEV_POINTS = Array.from(
  { length: TERMS },
  (_, k) => Math.cos((Math.PI * (k + 0.5)) / TERMS) / 2,
);

/**
 * Writes a turn of e^{−jR}, then F(x) as one polynomial for each sixteenth of an octave. A cell is
 * found from the bits of x, so no logarithm is needed. F is good to about 1e-13.
 */
export function writeTables(heap: Float64Array): void {
  for (let step = 0; step < TURN_STEPS; step++) {
    const angle = (2 * Math.PI * step) / TURN_STEPS;
    heap[2 * step] = Math.cos(angle);
    heap[2 * step + 1] = -Math.sin(angle);
  }
  let at = AUXILIARY_TABLE;
  for (let octave = LOWEST_OCTAVE; octave < HIGHEST_OCTAVE; octave++) {
    const width = 2 ** octave / CELLS_PER_OCTAVE;
    for (let cell = 0; cell < CELLS_PER_OCTAVE; cell++, at += CELL_SIZE) {
      writeCell(heap, at, (CELLS_PER_OCTAVE + cell + 0.5) * width, width);
    }
  }
}

/** Björck and Pereyra: divided differences, then Newton's form multiplied out. */
function writeCell(heap: Float64Array, at: number, middle: number, width: number): void {
  const t = CHEBYSHEV_POINTS;
  const terms = t.map((point) => auxiliaryIntegral(middle + width * point));
  for (let k = 1; k < TERMS; k++) {
    for (let i = TERMS - 1; i >= k; i--) {
      terms[i] = scale(subtract(terms[i], terms[i - 1]), 1 / (t[i] - t[i - k]));
    }
  }
  for (let k = TERMS - 2; k >= 0; k--) {
    for (let i = k; i < TERMS - 1; i++) terms[i] = add(terms[i], scale(terms[i + 1], -t[k]));
  }
  terms.forEach(({ re, im }, i) => heap.set([re, im], at + 2 * i));
}
