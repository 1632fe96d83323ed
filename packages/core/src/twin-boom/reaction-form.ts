import { zeros } from '../math/zeros.js';
import { formOffset, type PackedMatrix, type Scratch } from '../moments/kernel.js';
import { FORM_TERM_SIZE, FORM_UNKNOWN, FORM_VARIABLE, FORM_WEIGHT } from '../moments/layout.js';
import type { Sum } from './arms.js';

/** The doubles that a form of these sums needs: its values, a row, and its terms. */
export const formSize = (sums: readonly Sum[]): number =>
  formOffset(sums.length + 1, 0) +
  FORM_TERM_SIZE * sums.reduce((count, sum) => count + sum.length, 0);

/** The reaction Σ Aₘₙ·xₘ·xₙ over m ≥ n, in ohms, where each variable x is a sum of the mesh's unknowns. */
export class ReactionForm {
  private readonly size: number;
  /** Every term of every sum, in the order of the unknowns. */
  private readonly terms: Float64Array;
  private values: Float64Array = zeros(0);

  constructor(sums: readonly Sum[]) {
    const terms: [variable: number, unknown: number, weight: number][] = [];
    sums.forEach((sum, variable) =>
      sum.forEach((term) => terms.push([variable, term[0], term[1]])),
    );
    terms.sort((a, b) => a[1] - b[1]);
    this.size = sums.length;
    this.terms = zeros(FORM_TERM_SIZE * terms.length);
    terms.forEach((term, k) => {
      this.terms[FORM_TERM_SIZE * k + FORM_VARIABLE] = term[0];
      this.terms[FORM_TERM_SIZE * k + FORM_UNKNOWN] = term[1];
      this.terms[FORM_TERM_SIZE * k + FORM_WEIGHT] = term[2];
    });
  }

  /** Only within the `write` of `addTo`. */
  add(m: number, n: number, re: number, im: number): void {
    const at = formOffset(m, n);
    this.values[at] += re;
    this.values[at + 1] += im;
  }

  /** Empties it, lets `write` fill it, and adds it to the mesh's symmetric matrix. */
  addTo(matrix: PackedMatrix, { kernel, address }: Scratch, write: () => void): void {
    const [row, terms] = [this.size, this.size + 1].map((m) => address + formOffset(m, 0));
    this.values = matrix.heap.subarray(address, row).fill(0);
    write();
    matrix.heap.set(this.terms, terms);
    kernel.addForm(terms, this.terms.length / FORM_TERM_SIZE, address, row, matrix.address);
  }

  /** Each variable's value, from every unknown's. */
  variablesOf(solution: Float64Array): Float64Array {
    const { terms } = this;
    const values = zeros(2 * this.size);
    for (let at = 0; at < terms.length; at += FORM_TERM_SIZE) {
      const to = 2 * terms[at + FORM_VARIABLE];
      const from = 2 * terms[at + FORM_UNKNOWN];
      values[to] += terms[at + FORM_WEIGHT] * solution[from];
      values[to + 1] += terms[at + FORM_WEIGHT] * solution[from + 1];
    }
    return values;
  }
}
