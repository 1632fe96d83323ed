import type { Point } from '../array/wires.js';
import type { Complex } from '../math/complex.js';
import { zeros } from '../math/zeros.js';
import { dot, scale, subtract } from '../math/vector.js';
import type { Segment } from '../mesh/mesh.js';
import type { PackedMatrix } from './kernel.js';
import { PARALLEL, SEGMENT_SIZE } from './layout.js';
import { addReaction } from './reaction.js';
import { findMissedMoments, MOMENTS_SIZE, NEAR_GAP } from './static-moments.js';

/** The segments themselves, or their reflection in y = 0, in z = 0 or in both. */
export interface Image {
  readonly signY: 1 | -1;
  readonly signZ: 1 | -1;
}

const integrals = new Float64Array(8);

/** Each cubic has only two terms, two powers apart. */
const weigh = (
  moments: Float64Array,
  at: number,
  cubics: Float64Array,
  own: number,
  other: number,
): number =>
  cubics[own] * (cubics[other] * moments[at] + cubics[other + 2] * moments[at + 2]) +
  cubics[own + 2] * (cubics[other] * moments[at + 8] + cubics[other + 2] * moments[at + 10]);

/** The pairs of segments on which a Gauss rule misses the kernel's peak, and what it misses. */
export class NearPairs {
  /** For each pair: the shorter's index, the longer's, and t₁·t₂. */
  private readonly pairs: number[] = [];
  private readonly moments: Float64Array;

  constructor(
    private readonly segments: readonly Segment[],
    private readonly image: Image,
  ) {
    const { pairs } = this;
    const reflected = (v: Point): Point => [v[0], image.signY * v[1], image.signZ * v[2]];
    const candidates = this.findCandidates();
    this.moments = zeros((MOMENTS_SIZE * candidates.length) / 2);
    for (let k = 0; k < candidates.length; k += 2) {
      const shorter = segments[candidates[k]];
      const longer = segments[candidates[k + 1]];
      const direction = reflected(longer.direction);
      const geometry = {
        apart: subtract(shorter.middleM, reflected(longer.middleM)),
        shorter: scale(shorter.direction, shorter.halfLengthM),
        longer: scale(direction, longer.halfLengthM),
        radius: Math.max(shorter.material.diameterM, longer.material.diameterM) / 2,
      };
      if (!findMissedMoments(geometry, this.moments, (MOMENTS_SIZE * pairs.length) / 3)) continue;
      pairs.push(candidates[k], candidates[k + 1], dot(shorter.direction, direction));
    }
  }

  /**
   * `cubics` holds four numbers a segment: the terms, in powers of x, of the cubics that equal cos
   * (the even ones) and sin (the odd ones) at its Gauss points.
   */
  add(
    matrix: PackedMatrix,
    address: number,
    cubics: Float64Array,
    beta: number,
    ohms: Complex,
  ): void {
    const { pairs, moments, segments } = this;
    for (let k = 0, at = 0; k < pairs.length; k += 3, at += MOMENTS_SIZE) {
      const m = pairs[k] | 0;
      const n = pairs[k + 1] | 0;
      // e^{−jR}/R = 1/R − j − R/2 + …, and the moments are in metres.
      const ofInverse = beta * segments[m].halfLengthM * segments[n].halfLengthM;
      const ofDistance = (-ofInverse * beta * beta) / 2;
      for (let part = 0; part < 4; part++) {
        const own = 4 * m + (part >> 1);
        const other = 4 * n + (part & 1);
        const from = at + 4 * (part >> 1) + (part & 1);
        integrals[2 * part] =
          ofInverse * weigh(moments, from, cubics, own, other) +
          ofDistance * weigh(moments, from + 16, cubics, own, other);
      }
      const first = address + m * SEGMENT_SIZE;
      const second = address + n * SEGMENT_SIZE;
      addReaction(matrix, first, second, integrals, pairs[k + 2], 1, ohms.re, ohms.im);
    }
  }

  /** Each pair's shorter and longer. NEAR_GAP is under CLOSE_GAP, so both have taken four points. */
  private findCandidates(): number[] {
    const { segments } = this;
    const pairs: number[] = [];
    const { signY, signZ } = this.image;
    const flat = zeros(4 * segments.length);
    segments.forEach(({ middleM, halfLengthM }, m) => {
      for (let axis = 0; axis < 3; axis++) flat[4 * m + axis] = middleM[axis];
      flat[4 * m + 3] = halfLengthM;
    });
    for (let m = 0; m < segments.length; m++) {
      const half = flat[4 * m + 3];
      for (let n = 0; n <= m; n++) {
        const other = flat[4 * n + 3];
        const longer = half > other ? half : other;
        const squared =
          (flat[4 * m] - flat[4 * n]) ** 2 +
          (flat[4 * m + 1] - signY * flat[4 * n + 1]) ** 2 +
          (flat[4 * m + 2] - signZ * flat[4 * n + 2]) ** 2;
        if (squared > (half + other + NEAR_GAP * longer) ** 2) continue;
        const a = segments[m].direction;
        const b = segments[n].direction;
        if (Math.abs(a[0] * b[0] + signY * a[1] * b[1] + signZ * a[2] * b[2]) > PARALLEL) continue;
        if (half > other) pairs.push(n, m);
        else pairs.push(m, n);
      }
    }
    return pairs;
  }
}
