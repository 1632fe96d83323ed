import { add, scale, subtract } from '../math/complex.js';
import { auxiliaryIntegral } from '../math/exponential-integral.js';
import {
  AUXILIARY_TABLE,
  CELL_MASK,
  CELL_SIZE,
  CELL_TERMS,
  CELLS_PER_OCTAVE,
  HIGHEST_OCTAVE,
  LOWEST_OCTAVE,
  SERIES,
  SERIES_TERMS,
  TURN_CONSTANTS,
  TURN_STEPS,
} from './layout.js';

/** Adding it rounds to a whole number, and leaves that number in the low bits. */
const ROUNDING = 1.5 * 2 ** 52;

const CHEBYSHEV_POINTS = Array.from(
  { length: CELL_TERMS },
  (_, k) => (1 + Math.cos((Math.PI * (k + 0.5)) / CELL_TERMS)) / 2,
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
  for (let power = 0, term = 1; power < SERIES_TERMS; term /= ++power) {
    heap.fill(power & 2 ? -term : term, SERIES + 2 * power, SERIES + 2 * power + 2);
  }
  const constants = [TURN_STEPS / (2 * Math.PI), (2 * Math.PI) / TURN_STEPS, ROUNDING];
  heap.set(
    constants.flatMap((each) => [each, each]),
    TURN_CONSTANTS,
  );
  new BigUint64Array(heap.buffer, 8 * CELL_MASK, 2).fill(0xffffn << 48n);
  let at = AUXILIARY_TABLE;
  for (let octave = LOWEST_OCTAVE; octave < HIGHEST_OCTAVE; octave++) {
    const width = 2 ** octave / CELLS_PER_OCTAVE;
    for (let cell = 0; cell < CELLS_PER_OCTAVE; cell++, at += CELL_SIZE) {
      writeCell(heap, at, (CELLS_PER_OCTAVE + cell) * width, width);
    }
  }
}

/** Björck and Pereyra: divided differences, then Newton's form multiplied out. */
function writeCell(heap: Float64Array, at: number, start: number, width: number): void {
  const t = CHEBYSHEV_POINTS;
  const terms = t.map((point) => auxiliaryIntegral(start + width * point));
  for (let k = 1; k < CELL_TERMS; k++) {
    for (let i = CELL_TERMS - 1; i >= k; i--) {
      terms[i] = scale(subtract(terms[i], terms[i - 1]), 1 / (t[i] - t[i - k]));
    }
  }
  for (let k = CELL_TERMS - 2; k >= 0; k--) {
    for (let i = k; i < CELL_TERMS - 1; i++) terms[i] = add(terms[i], scale(terms[i + 1], -t[k]));
  }
  for (let i = 0, power = 1; i < CELL_TERMS; i++, power *= width) {
    heap[at + 2 * i] = terms[i].re / power;
    heap[at + 2 * i + 1] = terms[i].im / power;
  }
}
