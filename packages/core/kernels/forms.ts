import { FORM_TERM_SIZE, FORM_UNKNOWN, FORM_VARIABLE, FORM_WEIGHT } from '../src/moments/layout';
import { field, rowAddress, step } from './lanes';

const TERM = FORM_TERM_SIZE << 3;
const UNKNOWN = FORM_UNKNOWN << 3;
const VARIABLE = FORM_VARIABLE << 3;
const WEIGHT = FORM_WEIGHT << 3;

function addScaled(to: i32, from: i32, weight: v128): void {
  v128.store(to, step(v128.load(from), weight, v128.load(to)));
}

export function addForm(terms: i32, count: i32, values: i32, scratch: i32, matrix: i32): void {
  const start = terms << 3;
  const stop = start + count * TERM;
  const row = scratch << 3;
  // The two numbers of each term become offsets in bytes, which the inner loops need not convert.
  for (let term = start; term < stop; term += TERM) {
    store<i32>(term, i32(field(term, FORM_UNKNOWN)) << 4, UNKNOWN);
    store<i32>(term, i32(field(term, FORM_VARIABLE)) << 4, VARIABLE);
  }
  // The terms so far are of these variables, and a row of the lower triangle needs no others.
  let first = i32.MAX_VALUE;
  let last = 0;
  for (let end = start; end < stop;) {
    const unknown = load<i32>(end, UNKNOWN);
    const from = end;
    for (; end < stop && load<i32>(end, UNKNOWN) == unknown; end += TERM) {
      first = min(first, load<i32>(end, VARIABLE));
      last = max(last, load<i32>(end, VARIABLE));
    }
    for (let n = first; n <= last; n += 16) v128.store(row + n, f64x2(0, 0));
    for (let term = from; term < end; term += TERM) {
      const m = load<i32>(term, VARIABLE);
      const weight = v128.load64_splat(term, WEIGHT);
      const half = f64x2.mul(weight, f64x2(0.5, 0.5));
      let at = (values << 3) + (m >> 4) * ((m + 16) >> 1) + first;
      for (let n = first; n < m; n += 16, at += 16) inline.always(addScaled(row + n, at, half));
      inline.always(addScaled(row + m, at, weight));
      for (let n = m + 16; n <= last; n += 16) inline.always(addScaled(row + n, (at += n), half));
    }
    const target = rowAddress(matrix, unknown >> 4);
    for (let term = start; term < end; term += TERM) {
      const to = target + load<i32>(term, UNKNOWN);
      inline.always(
        addScaled(to, row + load<i32>(term, VARIABLE), v128.load64_splat(term, WEIGHT)),
      );
    }
  }
}
