import { entryAddress } from '../kernel.js';
import * as at from '../layout.js';
import { addPotential } from './potential.js';

/** Half of a node's function: at each end of its one segment, the jumps in its slope and value. */
interface Half {
  readonly unknown: number;
  readonly radius: number;
  readonly ends: readonly { readonly y: number; readonly slope: number; readonly value: number }[];
}

function halvesOf(heap: Float64Array, rod: number): Half[] {
  const halves: Half[] = [];
  const segments = heap[rod + at.ROD_NODE_COUNT] - 1;
  for (let k = 0; k < segments; k++) {
    const inner = heap[rod + at.ROD_NODES] + k * at.NODE_SIZE;
    const half = (one: number, zero: number, value: number): Half => ({
      unknown: heap[one + at.NODE_UNKNOWN],
      radius: heap[inner + at.NODE_RADIUS],
      ends: [
        { y: heap[one + at.NODE_DISTANCE], slope: -heap[inner + at.NODE_COTANGENT], value },
        { y: heap[zero + at.NODE_DISTANCE], slope: heap[inner + at.NODE_JUMPS + 2], value: 0 },
      ],
    });
    halves.push(half(inner, inner + at.NODE_SIZE, 1));
    if (k + 1 < segments) halves.push(half(inner + at.NODE_SIZE, inner, -1));
  }
  return halves;
}

/**
 * A stepped rod's own block. Each pair of segments takes the larger radius, so the functions are
 * cut at the nodes, and jump there in value (v) as well as in slope (c):
 * Z = −ohms·ΣΣ [(c·c′ − v·v′)·G(|y − y′|) + (c·c′ + v·v′)·G(y + y′)].
 */
export function fillSteppedBlock(
  heap: Float64Array,
  [rod, scratch, matrix]: number[],
  ohms: number,
): void {
  const halves = halvesOf(heap, rod);
  const pairs = halves.flatMap((own) =>
    halves
      .filter((other) => other.unknown <= own.unknown)
      .map((other) => ({ own, other, entry: entryAddress(matrix, own.unknown, other.unknown) })),
  );
  for (const { entry } of pairs) heap.fill(0, entry, entry + 2);
  for (const { own, other, entry } of pairs) {
    const squared = Math.max(own.radius, other.radius) ** 2;
    for (const a of own.ends) {
      for (const b of other.ends) {
        heap.fill(0, scratch, scratch + 4);
        addPotential(heap, scratch, Math.abs(a.y - b.y), squared);
        addPotential(heap, scratch + 2, a.y + b.y, squared);
        const [slopes, values] = [a.slope * b.slope, a.value * b.value];
        for (let part = 0; part < 2; part++) {
          const [direct, mirrored] = [heap[scratch + part], heap[scratch + 2 + part]];
          heap[entry + part] -= ohms * ((slopes - values) * direct + (slopes + values) * mirrored);
        }
      }
    }
  }
}
