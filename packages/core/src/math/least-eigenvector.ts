import type { ComplexArray } from './complex.js';
import { zeros } from './zeros.js';

/** Keeps the factorisation alive when the least eigenvalue is lost in rounding. */
const RIDGE = 2e-15;

/**
 * The eigenvector of least eigenvalue of a Hermitian, positive semidefinite matrix with a unit
 * diagonal, by inverse iteration. Reads the lower triangle, and overwrites it.
 */
export function leastEigenvector(matrix: ComplexArray, size: number): ComplexArray {
  factorise(matrix, size);
  const vector = zeros(2 * size);
  for (let i = 0; i < size; i++) vector[2 * i] = i % 2 ? -1 : 1;
  for (let iteration = 0; iteration < 3; iteration++) {
    solveInPlace(matrix, size, vector);
    let norm = 0;
    for (let k = 0; k < vector.length; k++) norm += vector[k] ** 2;
    norm = Math.sqrt(norm);
    for (let k = 0; k < vector.length; k++) vector[k] /= norm;
  }
  return vector;
}

/** Cholesky: A = L·Lᴴ. */
function factorise(a: ComplexArray, size: number): void {
  for (let i = 0; i < size; i++) {
    const row = 2 * i * size;
    for (let j = 0; j <= i; j++) {
      const other = 2 * j * size;
      let re = a[row + 2 * j];
      let im = a[row + 2 * j + 1];
      for (let k = 0; k < 2 * j; k += 2) {
        re -= a[row + k] * a[other + k] + a[row + k + 1] * a[other + k + 1];
        im -= a[row + k + 1] * a[other + k] - a[row + k] * a[other + k + 1];
      }
      if (i === j) {
        a[row + 2 * j] = Math.sqrt(Math.abs(re) + RIDGE);
      } else {
        a[row + 2 * j] = re / a[other + 2 * j];
        a[row + 2 * j + 1] = im / a[other + 2 * j];
      }
    }
    if (i + 1 < size) a[2 * (i + 1) * (size + 1)] += RIDGE;
  }
}

function solveInPlace(l: ComplexArray, size: number, x: ComplexArray): void {
  for (let i = 0; i < size; i++) {
    const row = 2 * i * size;
    let re = x[2 * i];
    let im = x[2 * i + 1];
    for (let k = 0; k < 2 * i; k += 2) {
      re -= l[row + k] * x[k] - l[row + k + 1] * x[k + 1];
      im -= l[row + k] * x[k + 1] + l[row + k + 1] * x[k];
    }
    x[2 * i] = re / l[row + 2 * i];
    x[2 * i + 1] = im / l[row + 2 * i];
  }
  for (let i = size - 1; i >= 0; i--) {
    const row = 2 * i * size;
    const re = (x[2 * i] /= l[row + 2 * i]);
    const im = (x[2 * i + 1] /= l[row + 2 * i]);
    for (let k = 0; k < 2 * i; k += 2) {
      x[k] -= l[row + k] * re + l[row + k + 1] * im;
      x[k + 1] -= l[row + k] * im - l[row + k + 1] * re;
    }
  }
}
