import {
  AUXILIARY_TABLE,
  CELL_MASK,
  CELL_SIZE,
  FIRST_CELL,
  WORK,
  WORK_ENTRIES,
} from '../src/moments/layout';
import { step } from './lanes';
import { storePhase } from './waves';

const START = WORK << 3;
/** For two distances: R + u, R − u, and e^{−jR} as re and im. */
const ENTRY = 64;
/** From an entry to its four values of F. */
const AUXILIARIES = WORK_ENTRIES * ENTRY;
/** Phases follow this far behind the distances, and so fill the wait for each root and quotient. */
const LAG = 3 * ENTRY;

/** F of the double at an address. Its top 16 bits name a cell, and the rest say how far into it. */
function auxiliary(at: i32, cellMask: v128): v128 {
  const cell =
    load<u16>(at, 6) * (CELL_SIZE << 3) + ((AUXILIARY_TABLE - FIRST_CELL * CELL_SIZE) << 3);
  const x = v128.load64_splat(at);
  const t = f64x2.sub(x, v128.and(x, cellMask));
  const t2 = f64x2.mul(t, t);
  const low = step(v128.load(cell, 16), t, v128.load(cell));
  const middle = step(v128.load(cell, 48), t, v128.load(cell, 32));
  const high = step(v128.load(cell, 96), t2, step(v128.load(cell, 80), t, v128.load(cell, 64)));
  return step(high, f64x2.mul(t2, t2), step(middle, t2, low));
}

/** Leaves R where the phase will go. */
function findDistances(u: v128, squared: v128, work: i32): void {
  const distance = f64x2.sqrt(step(u, u, squared));
  const far = f64x2.add(distance, u);
  v128.store(work, far);
  v128.store(work, f64x2.div(squared, far), 16);
  v128.store(work, distance, 32);
}

function findPhase(work: i32): void {
  inline.always(storePhase(v128.load(work, 32), work + 32));
}

/** Each is stored before the next is begun, or V8 would load all their terms first, and spill them. */
function findAuxiliaries(work: i32, cellMask: v128): void {
  v128.store(work, inline.always(auxiliary(work, cellMask)), AUXILIARIES);
  v128.store(work, inline.always(auxiliary(work + 8, cellMask)), AUXILIARIES + 16);
  v128.store(work, inline.always(auxiliary(work + 16, cellMask)), AUXILIARIES + 32);
  v128.store(work, inline.always(auxiliary(work + 24, cellMask)), AUXILIARIES + 48);
}

/** Leaves G(u) = e^{−jR}·[F(R + u) + F(R − u)] at the start of `work`: the lanes' re, then their im. */
function finish(work: i32): void {
  const first = f64x2.add(v128.load(work, AUXILIARIES), v128.load(work, AUXILIARIES + 32));
  const second = f64x2.add(v128.load(work, AUXILIARIES + 16), v128.load(work, AUXILIARIES + 48));
  const re = v128.shuffle<f64>(first, second, 0, 2);
  const im = v128.shuffle<f64>(first, second, 1, 3);
  const cos = v128.load(work, 32);
  const sin = v128.load(work, 48);
  v128.store(work, f64x2.sub(f64x2.mul(re, cos), f64x2.mul(im, sin)));
  v128.store(work, step(re, sin, f64x2.mul(im, cos)), 16);
}

/**
 * Turns each pair of distances u in a range of bytes into the sum of their potentials. From
 * `splitFrom` on, it also writes the differences, one after another from `end`. Three passes over a
 * batch keep each chain of dependent steps short enough for the processor to overlap many.
 */
export function toPotentials(start: i32, end: i32, squared: f64, splitFrom: i32): void {
  const across = f64x2.splat(squared);
  for (let batch = start; batch < end; batch += WORK_ENTRIES << 4) {
    const stop = START + (min(end - batch, WORK_ENTRIES << 4) << 2);
    for (let work = START, at = batch; work < stop; work += ENTRY, at += 16) {
      inline.always(findDistances(v128.load(at), across, work));
      if (work >= START + LAG) inline.always(findPhase(work - LAG));
    }
    for (let work = max(START, stop - LAG); work < stop; work += ENTRY)
      inline.always(findPhase(work));
    const cellMask = v128.load(CELL_MASK << 3);
    for (let work = START; work < stop; work += ENTRY)
      inline.always(findAuxiliaries(work, cellMask));
    for (let work = START, at = batch; work < stop; work += ENTRY, at += 16) {
      inline.always(finish(work));
      const first = v128.shuffle<f64>(v128.load(work), v128.load(work, 16), 0, 2);
      const second = v128.shuffle<f64>(v128.load(work), v128.load(work, 16), 1, 3);
      v128.store(at, f64x2.add(first, second));
      if (at >= splitFrom) v128.store(at - splitFrom + end, f64x2.sub(first, second));
    }
  }
}

/** Leaves G of two pairs of distances at WORK and at 64 bytes on, as `finish` does. */
export function findPotentials(first: v128, second: v128, squared: v128): void {
  const next = START + ENTRY;
  const cellMask = v128.load(CELL_MASK << 3);
  inline.always(findDistances(f64x2.abs(first), squared, START));
  inline.always(findDistances(f64x2.abs(second), squared, next));
  inline.always(findPhase(START));
  inline.always(findPhase(next));
  inline.always(findAuxiliaries(START, cellMask));
  inline.always(findAuxiliaries(next, cellMask));
  inline.always(finish(START));
  inline.always(finish(next));
}

/** Writes |y − y′| and y + y′ for each row and column, from points `stride` bytes apart. */
export function writeDistances(
  rows: i32,
  rowCount: i32,
  columns: i32,
  columnCount: i32,
  stride: i32,
  into: i32,
): i32 {
  for (let row = rows; row < rows + rowCount * stride; row += stride) {
    const own = v128.load64_splat(row);
    for (let column = columns; column < columns + columnCount * stride; column += stride) {
      v128.store(into, f64x2.abs(step(v128.load64_splat(column), f64x2(-1, 1), own)));
      into += 16;
    }
  }
  return into;
}

export function tabulatePotentials(
  rows: i32,
  rowCount: i32,
  columns: i32,
  columnCount: i32,
  squared: f64,
  table: i32,
): void {
  const end = writeDistances(rows << 3, rowCount, columns << 3, columnCount, 8, table << 3);
  toPotentials(table << 3, end, squared, end);
}
