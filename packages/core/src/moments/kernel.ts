/**
 * The hot loops of the method of moments. They work on one heap of doubles, which starts with the
 * tables; every address is an index into it.
 *
 * A wire is five doubles: position, offset, radius, the address of its nodes, and their count.
 * A node is five doubles: its distance from the centre, the jumps in slope of its basis function
 * at the node before, at itself and at the node after, and the number of its unknown.
 */
export interface Kernel {
  /** The heap, grown to at least this size. Earlier views of it may go stale. */
  heap(size: number): Float64Array;
  /** Z = −ohms·ΣΣ c_p·c_q·[G(|z_p − z_q|) + G(z_p + z_q)], for every pair of basis functions. */
  fill(wires: number, count: number, scratch: number, matrix: number, ohms: number): void;
  /**
   * Cholesky's method, without conjugation, on the first `interior` unknowns. It leaves the
   * inverse of each pivot on the diagonal, and the Schur complement in the remaining corner.
   */
  eliminate(matrix: number, size: number, interior: number): void;
  /** Given zeros and then the remaining unknowns in `vector`, finds the interior ones. */
  substitute(matrix: number, size: number, interior: number, vector: number): void;
}

export const RECORD_SIZE = 5;

/** An entry of a packed lower triangle. Rows are padded to even lengths, for 2 × 2 blocks. */
export function entryAddress(matrix: number, row: number, column: number): number {
  const lower = Math.max(row, column) + 1;
  return matrix + 2 * (((lower * lower) >> 1) + Math.min(row, column));
}
