import { entryAddress, formOffset } from '../kernel.js';
import { FORM_TERM_SIZE, FORM_UNKNOWN, FORM_VARIABLE, FORM_WEIGHT } from '../layout.js';

export function addForm(heap: Float64Array, [terms, count, values, , matrix]: number[]): void {
  const end = terms + count * FORM_TERM_SIZE;
  for (let own = terms; own < end; own += FORM_TERM_SIZE) {
    const i = heap[own + FORM_UNKNOWN];
    const m = heap[own + FORM_VARIABLE];
    for (
      let other = terms;
      other < end && heap[other + FORM_UNKNOWN] <= i;
      other += FORM_TERM_SIZE
    ) {
      const n = heap[other + FORM_VARIABLE];
      const weight = heap[own + FORM_WEIGHT] * heap[other + FORM_WEIGHT] * (m === n ? 1 : 0.5);
      const from = values + formOffset(m, n);
      const to = entryAddress(matrix, i, heap[other + FORM_UNKNOWN]);
      heap[to] += weight * heap[from];
      heap[to + 1] += weight * heap[from + 1];
    }
  }
}
