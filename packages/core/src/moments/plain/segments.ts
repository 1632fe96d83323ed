import { PackedMatrix } from '../kernel.js';
import * as at from '../layout.js';
import { addReaction } from '../reaction.js';
import { addPotential } from './potential.js';

/** The count of a segment's Gauss points, and their address. */
function ruleOf(heap: Float64Array, segment: number, gap: number, longer: number): number[] {
  const isFar =
    gap > at.CLOSE_GAP * longer && gap > at.FAR_GAP * heap[segment + at.SEGMENT_HALF_LENGTH];
  return isFar && heap[segment + at.SEGMENT_IS_SHORT]
    ? [2, segment + at.SEGMENT_RULE_2]
    : [4, segment + at.SEGMENT_RULE_4];
}

/** For cos and then sin on a segment: the jumps in slope and in value at its start (−1) or end (1). */
function jumpsAt(heap: Float64Array, segment: number, end: number): number[][] {
  const [cos, sin] = [heap[segment + at.SEGMENT_TURN], heap[segment + at.SEGMENT_TURN + 1]];
  return [
    [sin, -end * cos],
    [-end * cos, -sin],
  ];
}

/** The whole reaction, (j/2)·ΣΣ (σ·c·c′ − v·v′)·G, with c and v the jumps in slope and value. */
function reactInParallel(
  heap: Float64Array,
  [first, second, along, sign, squared]: number[],
  reactions: Float64Array,
): void {
  for (const ownEnd of [-1, 1]) {
    for (const otherEnd of [-1, 1]) {
      const u =
        along +
        ownEnd * heap[first + at.SEGMENT_HALF_LENGTH] -
        sign * otherEnd * heap[second + at.SEGMENT_HALF_LENGTH];
      heap.fill(0, at.WORK, at.WORK + 2);
      addPotential(heap, at.WORK, Math.abs(u), squared);
      const [own, other] = [jumpsAt(heap, first, ownEnd), jumpsAt(heap, second, otherEnd)];
      for (let k = 0; k < 4; k++) {
        const weight =
          (sign * own[k >> 1][0] * other[k & 1][0] - own[k >> 1][1] * other[k & 1][1]) / 2;
        reactions[2 * k] -= weight * heap[at.WORK + 1];
        reactions[2 * k + 1] += weight * heap[at.WORK];
      }
    }
  }
}

/** Fills `integrals` as `addReaction` takes them, and returns its weights of current and charge. */
function integrate(
  heap: Float64Array,
  [first, second]: number[],
  signs: number[],
  integrals: Float64Array,
): [number, number] {
  const vector = (segment: number, field: number, sign: number[] = [1, 1, 1]): number[] =>
    sign.map((by, axis) => by * heap[segment + field + axis]);
  const larger = (field: number): number => Math.max(heap[first + field], heap[second + field]);
  const middle = vector(second, at.SEGMENT_MIDDLE, signs);
  const [x, y, z] = vector(first, at.SEGMENT_MIDDLE).map((own, axis) => own - middle[axis]);
  const [a, b] = [vector(first, at.SEGMENT_DIRECTION), vector(second, at.SEGMENT_DIRECTION, signs)];
  const reach = heap[first + at.SEGMENT_HALF_LENGTH] + heap[second + at.SEGMENT_HALF_LENGTH];
  const gap = Math.sqrt(x * x + y * y + z * z) - reach;
  const [rows, own] = ruleOf(heap, first, gap, larger(at.SEGMENT_HALF_LENGTH));
  const [columns, other] = ruleOf(heap, second, gap, larger(at.SEGMENT_HALF_LENGTH));
  const radius = larger(at.SEGMENT_RADIUS);
  const dot = a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  integrals.fill(0);
  if (Math.abs(dot) > at.PARALLEL && rows + columns === 8) {
    const along = x * a[0] + y * a[1] + z * a[2];
    const squared = [x, y, z].reduce(
      (sum, part, k) => sum + (part - along * a[k]) ** 2,
      radius ** 2,
    );
    reactInParallel(heap, [first, second, along, Math.sign(dot), squared], integrals);
    return [1, 0];
  }
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const s = heap[own + i];
      const t = heap[other + j];
      const distance = Math.sqrt(
        (x - t * b[0] + s * a[0]) ** 2 +
          (y - t * b[1] + s * a[1]) ** 2 +
          (z - t * b[2] + s * a[2]) ** 2 +
          radius ** 2,
      );
      const re = Math.cos(distance) / distance;
      const im = -Math.sin(distance) / distance;
      for (let k = 0; k < 4; k++) {
        const weight =
          heap[own + (1 + (k >> 1)) * rows + i] * heap[other + (1 + (k & 1)) * columns + j];
        integrals[2 * k] += weight * re;
        integrals[2 * k + 1] += weight * im;
      }
    }
  }
  return [dot, 1];
}

export function addSegments(
  heap: Float64Array,
  [segments, count, address]: number[],
  signs: number[],
  ohmsRe: number,
  ohmsIm: number,
): void {
  const [matrix, integrals] = [new PackedMatrix(heap, address), new Float64Array(8)];
  for (let first = segments; first < segments + count * at.SEGMENT_SIZE; first += at.SEGMENT_SIZE) {
    for (let second = segments; second <= first; second += at.SEGMENT_SIZE) {
      const [current, charge] = integrate(heap, [first, second], signs, integrals);
      addReaction(matrix, first, second, integrals, current, charge, ohmsRe, ohmsIm);
    }
  }
}
