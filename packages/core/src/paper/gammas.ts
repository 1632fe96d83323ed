import { complex, type Complex, entry, scale, subtract } from '../math/complex.js';
import { GAUSS_16, gradedRule } from '../math/quadrature.js';

/** The paper's Γs, (6) to (26), from the integrals that define them. */
export interface Gammas {
  readonly dA: number;
  readonly dB: Complex;
  readonly dC: number;
  readonly dE: number;
  readonly dF: number;
  readonly V: Complex;
  readonly U: Complex;
  readonly A: Complex;
  /** Not in the paper: Γ_V and Γ_dC for the shape W in place of V. */
  readonly W: Complex;
  readonly dW: number;
}

/** C3 = U(0) = 1 − cos l */
export const c3 = (l: number): number => 2 * Math.sin(l / 2) ** 2;

/** C4 = D(0) = 1 − cos(l/2) */
export const c4 = (l: number): number => 2 * Math.sin(l / 4) ** 2;

/**
 * P_f(z) = ∫ f(|h|)·e^{−jR}/R dh over the dipole, for the four shapes V = sin(l − h),
 * U = cos h − cos l, D = cos(h/2) − cos(l/2) and W = sin h − sin l.
 */
function potentials(l: number, a: number, z: number): Record<'V' | 'U' | 'D' | 'W', Complex> {
  const { nodes, weights } = gradedRule(GAUSS_16, l, [z], a);
  const sums = new Float64Array(6);
  const [sinL, cosL] = [Math.sin(l), Math.cos(l)];
  const [sinHalfL, cosHalfL] = [Math.sin(l / 2), Math.cos(l / 2)];
  for (let i = 0; i < nodes.length; i++) {
    const h = nodes[i];
    const near = Math.sqrt((z - h) ** 2 + a * a);
    const far = Math.sqrt((z + h) ** 2 + a * a);
    const re = weights[i] * (Math.cos(near) / near + Math.cos(far) / far);
    const im = -weights[i] * (Math.sin(near) / near + Math.sin(far) / far);
    const sinHalf = Math.sin(h / 2);
    const cosHalf = Math.cos(h / 2);
    const u = 2 * (sinHalfL - sinHalf) * (sinHalfL + sinHalf);
    const d = l < 1 ? u / (2 * (cosHalf + cosHalfL)) : cosHalf - cosHalfL;
    const w = 2 * sinHalf * cosHalf - sinL;
    sums[0] += u * re;
    sums[1] += u * im;
    sums[2] += d * re;
    sums[3] += d * im;
    sums[4] += w * re;
    sums[5] += w * im;
  }
  const [U, D, W] = [entry(sums, 0), entry(sums, 1), entry(sums, 2)];
  return { U, D, W, V: complex(U.re * sinL - W.re * cosL, U.im * sinL - W.im * cosL) };
}

/** For electrical half-length l = βl and radius a = βa. */
export function gammas(l: number, a: number): Gammas {
  const centre = potentials(l, a, 0);
  const tip = potentials(l, a, l);
  const crest = Math.max(0, l - Math.PI / 2);
  const atCrest = crest > 0 ? potentials(l, a, crest) : centre;
  return {
    dA: (atCrest.V.re - tip.V.re) / Math.sin(l - crest),
    dB: scale(subtract(centre.D, tip.D), 1 / c4(l)),
    dC: (centre.V.im - tip.V.im) / c4(l),
    dE: (centre.U.re - tip.U.re) / c3(l),
    dF: (centre.U.im - tip.U.im) / c4(l),
    dW: (centre.W.im - tip.W.im) / c4(l),
    V: tip.V,
    U: tip.U,
    A: tip.D,
    W: tip.W,
  };
}
