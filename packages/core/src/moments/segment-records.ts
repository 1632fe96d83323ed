import { wavenumber } from '../constants.js';
import { GAUSS_2, GAUSS_4, type Rule } from '../math/quadrature.js';
import { sinCos, turned } from '../math/sin-cos.js';
import { zeros } from '../math/zeros.js';
import type { CurrentMesh, Segment } from '../mesh/mesh.js';
import * as at from './layout.js';

/** In radians, at the mesh's own frequency: half a segment that two Gauss points serve to 1e-4. */
const SHORT_HALF_LENGTH = 0.21;

/** The segments of a mesh as the kernels read them. */
export class SegmentRecords {
  readonly segments: readonly Segment[];
  /** The first address after them. */
  readonly end: number;
  /** As `NearPairs` takes them, at the frequency last written. */
  readonly cubics: Float64Array;
  private readonly shortM: number;

  constructor(
    mesh: CurrentMesh,
    readonly address: number,
  ) {
    this.segments = mesh.segments();
    const sizeOf = ({ terms }: Segment): number => at.SEGMENT_SIZE + at.TERM_SIZE * terms.length;
    this.end = this.segments.reduce((end, segment) => end + sizeOf(segment), address);
    this.cubics = zeros(4 * this.segments.length);
    this.shortM = SHORT_HALF_LENGTH / wavenumber(mesh.frequencyHz);
  }

  addressOf(index: number): number {
    return this.address + index * at.SEGMENT_SIZE;
  }

  write(heap: Float64Array, beta: number): void {
    let term = this.addressOf(this.segments.length);
    for (let index = 0; index < this.segments.length; index++) {
      const { middleM, direction, halfLengthM, material, terms } = this.segments[index];
      const record = this.addressOf(index);
      const half = beta * halfLengthM;
      for (let axis = 0; axis < 3; axis++) {
        heap[record + at.SEGMENT_MIDDLE + axis] = beta * middleM[axis];
        heap[record + at.SEGMENT_DIRECTION + axis] = direction[axis];
      }
      heap[record + at.SEGMENT_HALF_LENGTH] = half;
      heap[record + at.SEGMENT_RADIUS] = (beta * material.diameterM) / 2;
      heap[record + at.SEGMENT_IS_SHORT] = halfLengthM < this.shortM ? 1 : 0;
      heap[record + at.SEGMENT_TERMS] = term;
      heap[record + at.SEGMENT_TERM_COUNT] = terms.length;
      writeRule(heap, record + at.SEGMENT_RULE_2, GAUSS_2, half);
      writeRule(heap, record + at.SEGMENT_RULE_4, GAUSS_4, half);
      this.fitCubics(heap, index, half);
      sinCos(half);
      heap[record + at.SEGMENT_TURN] = turned[0];
      heap[record + at.SEGMENT_TURN + 1] = turned[1];
      const ofCos = 1 / (2 * turned[0]);
      const ofSin = 1 / (2 * turned[1]);
      for (const { unknown, atStart, atEnd } of terms) {
        heap[term + at.TERM_UNKNOWN] = unknown;
        heap[term + at.TERM_COS] = (atEnd + atStart) * ofCos;
        heap[term + at.TERM_SIN] = (atEnd - atStart) * ofSin;
        term += at.TERM_SIZE;
      }
    }
  }

  private fitCubics(heap: Float64Array, index: number, half: number): void {
    const { nodes, weights } = GAUSS_4;
    const rule = this.addressOf(index) + at.SEGMENT_RULE_4;
    // cos and sin/x are each a straight line in x² through the two points past the middle.
    for (let odd = 0; odd < 2; odd++) {
      const inner = heap[rule + 6 + 4 * odd] / (half * weights[2] * (odd ? nodes[2] : 1));
      const outer = heap[rule + 7 + 4 * odd] / (half * weights[3] * (odd ? nodes[3] : 1));
      const slope = (outer - inner) / (nodes[3] ** 2 - nodes[2] ** 2);
      this.cubics[4 * index + odd] = inner - slope * nodes[2] ** 2;
      this.cubics[4 * index + 2 + odd] = slope;
    }
  }
}

/** Each s, then each w·cos s, then each w·sin s. The rule has an even number of points. */
export function writeRule(heap: Float64Array, address: number, rule: Rule, half: number): void {
  const count = rule.nodes.length;
  for (let k = 0; k < count / 2; k++) {
    const s = half * rule.nodes[k];
    const weight = half * rule.weights[k];
    const own = address + k;
    const mirror = address + count - 1 - k;
    sinCos(s);
    heap[mirror] = -(heap[own] = s);
    heap[mirror + count] = heap[own + count] = weight * turned[0];
    heap[mirror + 2 * count] = -(heap[own + 2 * count] = weight * turned[1]);
  }
}
