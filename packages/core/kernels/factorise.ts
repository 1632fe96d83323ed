import { gather, multiply, rowAddress, swap } from './lanes';

/** Rows eliminated together, so that each earlier row is fetched from memory once for all. */
const PANEL_ROWS = 16;

function inverseRoot(z: v128): v128 {
  const re = f64x2.extract_lane(z, 0);
  const im = f64x2.extract_lane(z, 1);
  const size = sqrt(re * re + im * im);
  const large = sqrt((size + abs(re)) / 2);
  const small = im / (2 * large);
  return re >= 0 ? f64x2(large / size, -small / size) : f64x2(small / size, -large / size);
}

/** Finishes rows i and i + 1 in columns j and j + 1. */
function eliminateBlock(matrix: i32, i: i32, j: i32, interior: i32): void {
  const upper = inline.always(rowAddress(matrix, i));
  const lower = inline.always(rowAddress(matrix, i + 1));
  const left = inline.always(rowAddress(matrix, j));
  const right = inline.always(rowAddress(matrix, j + 1));
  let s00 = f64x2(0, 0);
  let c00 = s00;
  let s01 = s00;
  let c01 = s00;
  let s10 = s00;
  let c10 = s00;
  let s11 = s00;
  let c11 = s00;
  const end = min(j, interior) << 4;
  for (let k = 0; k < end; k += 16) {
    const a0 = v128.load(upper + k);
    const a1 = v128.load(lower + k);
    let b = v128.load(left + k);
    s00 = f64x2.add(s00, f64x2.mul(a0, b));
    s10 = f64x2.add(s10, f64x2.mul(a1, b));
    b = inline.always(swap(b));
    c00 = f64x2.add(c00, f64x2.mul(a0, b));
    c10 = f64x2.add(c10, f64x2.mul(a1, b));
    b = v128.load(right + k);
    s01 = f64x2.add(s01, f64x2.mul(a0, b));
    s11 = f64x2.add(s11, f64x2.mul(a1, b));
    b = inline.always(swap(b));
    c01 = f64x2.add(c01, f64x2.mul(a0, b));
    c11 = f64x2.add(c11, f64x2.mul(a1, b));
  }
  const at = j << 4;
  let e00 = f64x2.sub(v128.load(upper + at), inline.always(gather(s00, c00)));
  let e01 = f64x2.sub(v128.load(upper + at, 16), inline.always(gather(s01, c01)));
  let e10 = f64x2.sub(v128.load(lower + at), inline.always(gather(s10, c10)));
  let e11 = f64x2.sub(v128.load(lower + at, 16), inline.always(gather(s11, c11)));

  if (i == j) {
    e01 = f64x2(0, 0);
    if (j < interior) {
      e00 = inverseRoot(e00);
      e10 = multiply(e10, e00);
      e11 = f64x2.sub(e11, multiply(e10, e10));
    }
    if (j + 1 < interior) e11 = inverseRoot(e11);
  } else if (j < interior) {
    const pivot = v128.load(left + at);
    const between = v128.load(right + at);
    e00 = inline.always(multiply(e00, pivot));
    e10 = inline.always(multiply(e10, pivot));
    e01 = f64x2.sub(e01, inline.always(multiply(e00, between)));
    e11 = f64x2.sub(e11, inline.always(multiply(e10, between)));
    if (j + 1 < interior) {
      const next = v128.load(right + at, 16);
      e01 = inline.always(multiply(e01, next));
      e11 = inline.always(multiply(e11, next));
    }
  }
  v128.store(upper + at, e00);
  v128.store(upper + at, e01, 16);
  v128.store(lower + at, e10);
  v128.store(lower + at, e11, 16);
}

export function eliminate(matrix: i32, size: i32, interior: i32): void {
  // An odd matrix borrows a row of zeros, so that every block is whole.
  if (size & 1) memory.fill(rowAddress(matrix, size), 0, (size + 1) << 4);
  for (let panel = 0; panel < size; panel += PANEL_ROWS) {
    const end = min(panel + PANEL_ROWS, size);
    for (let j = 0; j < end; j += 2) {
      for (let i = max(panel, j); i < end; i += 2) {
        inline.always(eliminateBlock(matrix, i, j, interior));
      }
    }
  }
}

export function substitute(matrix: i32, size: i32, interior: i32, vector: i32): void {
  const start = vector << 3;
  for (let i = size - 1; i >= 0; i--) {
    const row = rowAddress(matrix, i);
    let current = v128.load(start + (i << 4));
    if (i < interior) current = multiply(current, v128.load(row + (i << 4)));
    v128.store(start + (i << 4), current);
    const end = min(i, interior) << 4;
    for (let k = 0; k < end; k += 16) {
      const product = inline.always(multiply(v128.load(row + k), current));
      v128.store(start + k, f64x2.sub(v128.load(start + k), product));
    }
  }
}
