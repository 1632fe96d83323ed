import { entryAddress, type Kernel, RECORD_SIZE } from './kernel.js';
import { AUXILIARY_TABLE, CELL_SIZE, FIRST_CELL, TABLES_SIZE, writeTables } from './tables.js';

const bits = new DataView(new ArrayBuffer(8));

/** Adds e^{−jR}·F(x) to the complex number at `target`. */
function addTerm(heap: Float64Array, target: number, x: number, cos: number, sin: number): void {
  bits.setFloat64(0, x);
  const cell = AUXILIARY_TABLE + (bits.getUint16(0) - FIRST_CELL) * CELL_SIZE;
  const t = bits.getUint16(2) / 2 ** 16 + bits.getUint32(4) / 2 ** 48 - 0.5;
  let re = 0;
  let im = 0;
  for (let at = cell + CELL_SIZE - 2; at >= cell; at -= 2) {
    re = re * t + heap[at];
    im = im * t + heap[at + 1];
  }
  heap[target] += re * cos + im * sin;
  heap[target + 1] += im * cos - re * sin;
}

/** Adds G(u) = e^{−jR}·[F(R + u) + F(R − u)], with R − u found without cancellation. */
function addPotential(heap: Float64Array, target: number, u: number, squared: number): void {
  const distance = Math.sqrt(u * u + squared);
  const cos = Math.cos(distance);
  const sin = Math.sin(distance);
  addTerm(heap, target, distance + u, cos, sin);
  addTerm(heap, target, squared / (distance + u), cos, sin);
}

function weigh(heap: Float64Array, node: number, middle: number, stride: number): number {
  return (
    heap[node + 1] * heap[middle - stride] +
    heap[node + 2] * heap[middle] +
    heap[node + 3] * heap[middle + stride]
  );
}

function fillBlock(
  heap: Float64Array,
  [first, second]: [number, number],
  scratch: number,
  matrix: number,
  ohms: number,
): void {
  const squared =
    first === second
      ? heap[first + 2] ** 2
      : (heap[first] - heap[second]) ** 2 + (heap[first + 1] - heap[second + 1]) ** 2;
  const [rowNodes, rows] = [heap[first + 3] | 0, heap[first + 4] | 0];
  const [columnNodes, columns] = [heap[second + 3] | 0, heap[second + 4] | 0];
  const stride = 2 * columns;
  const potentials = scratch + stride;
  const weighed = potentials + rows * stride;
  heap.fill(0, potentials, weighed);
  for (let p = 0; p < rows; p++) {
    const z = heap[rowNodes + p * RECORD_SIZE];
    for (let q = 0; q < columns; q++) {
      const other = heap[columnNodes + q * RECORD_SIZE];
      addPotential(heap, potentials + p * stride + 2 * q, Math.abs(z - other), squared);
      addPotential(heap, potentials + p * stride + 2 * q, z + other, squared);
    }
  }
  for (let p = 0; p < rows - 1; p++) {
    const node = rowNodes + p * RECORD_SIZE;
    for (let k = 0; k < stride; k++) {
      heap[weighed + k] = -ohms * weigh(heap, node, potentials + p * stride + k, stride);
    }
    for (let q = 0; q < columns - 1; q++) {
      const other = columnNodes + q * RECORD_SIZE;
      const at = entryAddress(matrix, heap[node + 4] | 0, heap[other + 4] | 0);
      heap[at] = weigh(heap, other, weighed + 2 * q, 2);
      heap[at + 1] = weigh(heap, other, weighed + 2 * q + 1, 2);
    }
  }
}

function storeInverseRoot(heap: Float64Array, at: number, re: number, im: number): void {
  const size = Math.sqrt(re * re + im * im);
  const large = Math.sqrt((size + Math.abs(re)) / 2);
  const small = im / (2 * large);
  heap[at] = (re >= 0 ? large : small) / size;
  heap[at + 1] = -(re >= 0 ? small : large) / size;
}

function storeProduct(heap: Float64Array, at: number, re: number, im: number, by: number): void {
  heap[at] = re * heap[by] - im * heap[by + 1];
  heap[at + 1] = re * heap[by + 1] + im * heap[by];
}

function eliminate(heap: Float64Array, matrix: number, size: number, interior: number): void {
  for (let i = 0; i < size; i++) {
    const row = entryAddress(matrix, i, 0);
    for (let j = 0; j <= i; j++) {
      const other = entryAddress(matrix, j, 0);
      const at = row + 2 * j;
      let re = heap[at];
      let im = heap[at + 1];
      for (let k = 0, end = 2 * Math.min(j, interior); k < end; k += 2) {
        re -= heap[row + k] * heap[other + k] - heap[row + k + 1] * heap[other + k + 1];
        im -= heap[row + k] * heap[other + k + 1] + heap[row + k + 1] * heap[other + k];
      }
      if (j >= interior) {
        heap[at] = re;
        heap[at + 1] = im;
      } else if (i === j) storeInverseRoot(heap, at, re, im);
      else storeProduct(heap, at, re, im, other + 2 * j);
    }
  }
}

/** The kernels in TypeScript: the reference for the WebAssembly ones, and their fallback. */
export function plainKernel(): Kernel {
  let heap = new Float64Array(TABLES_SIZE);
  writeTables(heap);
  return {
    heap(size) {
      if (size > heap.length) {
        const grown = new Float64Array(size);
        grown.set(heap);
        heap = grown;
      }
      return heap;
    },
    fill(wires, count, scratch, matrix, ohms) {
      for (let m = 0; m < count; m++) {
        for (let n = 0; n <= m; n++) {
          const pair: [number, number] = [wires + m * RECORD_SIZE, wires + n * RECORD_SIZE];
          fillBlock(heap, pair, scratch, matrix, ohms);
        }
      }
    },
    eliminate: (matrix, size, interior) => eliminate(heap, matrix, size, interior),
    substitute(matrix, size, interior, vector) {
      for (let i = size - 1; i >= 0; i--) {
        const row = entryAddress(matrix, i, 0);
        const at = vector + 2 * i;
        if (i < interior) storeProduct(heap, at, heap[at], heap[at + 1], row + 2 * i);
        for (let k = 0, end = 2 * Math.min(i, interior); k < end; k += 2) {
          heap[vector + k] -= heap[row + k] * heap[at] - heap[row + k + 1] * heap[at + 1];
          heap[vector + k + 1] -= heap[row + k] * heap[at + 1] + heap[row + k + 1] * heap[at];
        }
      }
    },
  };
}
