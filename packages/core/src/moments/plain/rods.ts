import { entryAddress } from '../kernel.js';
import * as at from '../layout.js';
import { addPotential } from './potential.js';
import { fillSteppedBlock } from './stepped-rod.js';

function weigh(heap: Float64Array, node: number, middle: number, stride: number): number {
  const jumps = node + at.NODE_JUMPS;
  return (
    heap[jumps] * heap[middle - stride] +
    heap[jumps + 1] * heap[middle] +
    heap[jumps + 2] * heap[middle + stride]
  );
}

/** `store` takes each entry's address and value, before the factor of −ohms. */
function fillBlock(
  heap: Float64Array,
  [first, second]: [number, number],
  squared: number,
  [scratch, matrix]: [number, number],
  store: (entry: number, re: number, im: number) => void,
): void {
  const [rowNodes, rows] = [heap[first + at.ROD_NODES], heap[first + at.ROD_NODE_COUNT]];
  const [columnNodes, columns] = [heap[second + at.ROD_NODES], heap[second + at.ROD_NODE_COUNT]];
  const stride = 2 * columns;
  const potentials = scratch + stride;
  const weighed = potentials + rows * stride;
  heap.fill(0, potentials, weighed);
  for (let p = 0; p < rows; p++) {
    const z = heap[rowNodes + p * at.NODE_SIZE + at.NODE_DISTANCE];
    for (let q = 0; q < columns; q++) {
      const other = heap[columnNodes + q * at.NODE_SIZE + at.NODE_DISTANCE];
      addPotential(heap, potentials + p * stride + 2 * q, Math.abs(z - other), squared);
      addPotential(heap, potentials + p * stride + 2 * q, z + other, squared);
    }
  }
  for (let p = 0; p < rows - 1; p++) {
    const node = rowNodes + p * at.NODE_SIZE;
    for (let k = 0; k < stride; k++) {
      heap[weighed + k] = weigh(heap, node, potentials + p * stride + k, stride);
    }
    for (let q = 0; q < (first === second ? p + 1 : columns - 1); q++) {
      const other = columnNodes + q * at.NODE_SIZE;
      store(
        entryAddress(matrix, heap[node + at.NODE_UNKNOWN], heap[other + at.NODE_UNKNOWN]),
        weigh(heap, other, weighed + 2 * q, 2),
        weigh(heap, other, weighed + 2 * q + 1, 2),
      );
    }
  }
}

/** With `signZ` −1 it adds the rods' images; with 1 it fills in the rods themselves. */
export function fillRods(
  heap: Float64Array,
  [rods, count, scratch, matrix]: number[],
  signZ: number,
  ohmsRe: number,
  ohmsIm: number,
): void {
  const store = (entry: number, re: number, im: number): void => {
    if (signZ > 0) heap[entry] = heap[entry + 1] = 0;
    heap[entry] -= ohmsRe * re - ohmsIm * im;
    heap[entry + 1] -= ohmsRe * im + ohmsIm * re;
  };
  for (let first = rods; first < rods + count * at.ROD_SIZE; first += at.ROD_SIZE) {
    for (let second = rods; second <= first; second += at.ROD_SIZE) {
      const squared =
        first === second && signZ > 0
          ? heap[first + at.ROD_RADIUS] ** 2
          : (heap[first + at.ROD_X] - heap[second + at.ROD_X]) ** 2 +
            (heap[first + at.ROD_Z] - signZ * heap[second + at.ROD_Z]) ** 2;
      if (squared > 0) fillBlock(heap, [first, second], squared, [scratch, matrix], store);
      else if (signZ > 0) fillSteppedBlock(heap, [first, scratch, matrix], ohmsRe);
    }
  }
}
