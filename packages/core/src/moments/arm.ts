import { sinCos, turned } from '../math/sin-cos.js';

/** One arm of a dipole at one frequency, in electrical lengths. Segment k joins nodes k and k + 1. */
export interface Arm {
  readonly nodes: readonly number[];
  /** 1/sin Δ and cot Δ of each segment: the slopes at the ends of a sinusoid that rises to 1. */
  readonly cosecants: readonly number[];
  readonly cotangents: readonly number[];
}

/** The sinusoidal model's one segment can be a whole half wave, where it has no feed current. */
const SMALLEST_SINE = 1e-7;

export function electricalArm(nodesM: readonly number[], beta: number): Arm {
  const nodes = nodesM.map((distanceM) => beta * distanceM);
  const cosecants = nodes.slice(1);
  const cotangents = nodes.slice(1);
  let length = 0;
  let cosecant = 0;
  let cotangent = 0;
  for (let k = 1; k < nodesM.length; k++) {
    // Most segments are as long as the one before.
    if (Math.abs(nodes[k] - nodes[k - 1] - length) > 1e-14 * length) {
      length = nodes[k] - nodes[k - 1];
      sinCos(length);
      const sin = turned[1];
      cosecant = 1 / (length > 1 && Math.abs(sin) < SMALLEST_SINE ? SMALLEST_SINE : sin);
      cotangent = turned[0] * cosecant;
    }
    cosecants[k - 1] = cosecant;
    cotangents[k - 1] = cotangent;
  }
  return { nodes, cosecants, cotangents };
}

/** On segment k of both arms: ∫ of a basis function squared, and of two neighbours' product. */
export function overlaps(arm: Arm, k: number): { same: number; neighbours: number } {
  const length = arm.nodes[k + 1] - arm.nodes[k];
  if (length < 1e-3) return { same: (2 * length) / 3, neighbours: length / 3 };
  const [cosecant, cotangent] = [arm.cosecants[k], arm.cotangents[k]];
  return {
    same: length * cosecant ** 2 - cotangent,
    neighbours: cosecant * (1 - length * cotangent),
  };
}
