type Tabulate = (
  rows: number,
  rowCount: number,
  columns: number,
  columnCount: number,
  squared: number,
  table: number,
) => void;

/** The hot loops of the method of moments. Every address is an index into one heap: see layout.ts. */
export interface Kernel {
  /** The heap, grown to at least this size. Earlier views of it may go stale. */
  heap(size: number): Float64Array;
  /** Z = −ohms·ΣΣ c_p·c_q·[G(|z_p − z_q|) + G(z_p + z_q)], for every pair of functions on rods. */
  fillRods(rods: number, count: number, scratch: number, matrix: number, ohms: number): void;
  /** Adds the same between the rods and their images in z = 0, with complex ohms. */
  addRodImages(
    rods: number,
    count: number,
    scratch: number,
    matrix: number,
    ohmsRe: number,
    ohmsIm: number,
  ): void;
  /**
   * Adds ohms·∬ [(t₁·t₂)·f·g − f′·g′]·e^{−jR}/R by Gauss rules or in closed form, between each pair of
   * segments. The second's y and z are first multiplied by the signs.
   */
  addSegments(
    segments: number,
    count: number,
    matrix: number,
    signY: number,
    signZ: number,
    ohmsRe: number,
    ohmsIm: number,
  ): void;
  /** Writes G(|y − y′|) + G(y + y′) for each row's y and column's y′, on rods `squared` apart. */
  tabulatePotentials: Tabulate;
  /** The same for K = (1 + ∂²/∂y²)·e^{−jR}/R, the field of a short current. */
  tabulateFields: Tabulate;
  /** Adds ohms·W₁·T·W₂ᵀ, for two rods' records of shapes and a table between their points. */
  project(
    first: number,
    second: number,
    table: number,
    matrix: number,
    re: number,
    im: number,
  ): void;
  /**
   * Adds the reaction Σ Aₘₙ·xₘ·xₙ over m ≥ n, where each x is a sum of unknowns. It spoils the terms,
   * which are in the order of their unknowns, and needs two doubles of scratch for each x.
   */
  addForm(terms: number, count: number, values: number, scratch: number, matrix: number): void;
  /**
   * Cholesky's method, without conjugation, on the first `interior` unknowns. It leaves the
   * inverse of each pivot on the diagonal, and the Schur complement in the remaining corner.
   */
  eliminate(matrix: number, size: number, interior: number): void;
  /** Given zeros and then the remaining unknowns in `vector`, finds the interior ones. */
  substitute(matrix: number, size: number, interior: number, vector: number): void;
  /** Gaussian elimination with row pivoting, which leaves a triangle with a unit diagonal. */
  triangulate(rows: number, size: number): void;
  /**
   * Σ wᵢ·xᵢ/(t − tᵢ) over Σ wᵢ/(t − tᵢ), for `count` vectors xᵢ of `length` doubles. It needs four
   * doubles of scratch for each, after the result.
   */
  interpolate(
    points: number,
    weights: number,
    values: number,
    result: number,
    count: number,
    length: number,
    t: number,
  ): void;
}

/** The first address from this one at which a complex number may start. */
export const aligned = (address: number): number => address + (address % 2);

/** Room on a kernel's heap, for use within one fill. */
export interface Scratch {
  readonly kernel: Kernel;
  readonly address: number;
}

/** Of Aₘₙ among the values of `addForm`: a lower triangle of complex numbers, with no padding. */
export const formOffset = (m: number, n: number): number =>
  m > n ? m * (m + 1) + 2 * n : n * (n + 1) + 2 * m;

/** An entry of a packed lower triangle. Rows are padded to even lengths, for 2 × 2 blocks. */
export function entryAddress(matrix: number, row: number, column: number): number {
  const lower = Math.max(row, column) + 1;
  return matrix + 2 * (((lower * lower) >> 1) + Math.min(row, column));
}

/** The symmetric matrix, while it is being filled. */
export class PackedMatrix {
  constructor(
    readonly heap: Float64Array,
    readonly address: number,
  ) {}

  clear(fromRow: number, toRow: number): void {
    this.heap.fill(0, entryAddress(this.address, fromRow, 0), entryAddress(this.address, toRow, 0));
  }

  add(row: number, column: number, re: number, im: number): void {
    const at = entryAddress(this.address, row, column);
    this.heap[at] += re;
    this.heap[at + 1] += im;
  }

  /** Adds to an entry and to its transpose, which on the diagonal is the same one again. */
  addBothWays(row: number, column: number, re: number, im: number): void {
    const times = row === column ? 2 : 1;
    this.add(row, column, times * re, times * im);
  }
}
