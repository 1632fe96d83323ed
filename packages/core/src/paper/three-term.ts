import { complex, type Complex, divide, multiply, scale, subtract } from '../math/complex.js';
import { c3, c4, gammas } from './gammas.js';

/** King and Wu's current on a lone dipole: I(h) ∝ W + X′U − Y′D, one form for every length. */
export interface ThreeTermDipole {
  /** βl */
  readonly halfLength: number;
  /** X′ and Y′, the paper's X′_X and X′_Y carried to any length. */
  readonly x: Complex;
  readonly y: Complex;
  /** W + X′U − Y′D at the centre. */
  readonly atFeed: Complex;
  readonly selfImpedance: Complex;
}

/** For electrical half-length l = βl and radius a = βa. Equal to (27), without its 0/0 at π/2. */
export function threeTermDipole(l: number, a: number): ThreeTermDipole {
  const gamma = gammas(l, a);
  const [sin, cos] = [Math.sin(l), Math.cos(l)];

  //   (Γ_dE·cos l − Γ_U)·X′ + Γ_A·Y′  = Γ_W − Γ_dE·sin l
  //              −jΓ_dF·X′ + Γ_dB·Y′ = jΓ_dW
  const [a11, a12] = [subtract(complex(gamma.dE * cos), gamma.U), gamma.A];
  const [a21, a22] = [complex(0, -gamma.dF), gamma.dB];
  const [b1, b2] = [subtract(gamma.W, complex(gamma.dE * sin)), complex(0, gamma.dW)];
  const determinant = subtract(multiply(a11, a22), multiply(a12, a21));
  const x = divide(subtract(multiply(b1, a22), multiply(a12, b2)), determinant);
  const y = divide(subtract(multiply(a11, b2), multiply(b1, a21)), determinant);

  const atFeed = subtract(subtract(scale(x, c3(l)), scale(y, c4(l))), complex(sin));
  return { halfLength: l, x, y, atFeed, selfImpedance: divide(complex(0, 60 * gamma.dA), atFeed) };
}

/** I(h)/I(0) and its slope at each 0 ≤ h ≤ l, as four numbers a point: I, then I′. */
export function sampleCurrent(dipole: ThreeTermDipole, points: readonly number[]): number[] {
  const { halfLength: l, atFeed } = dipole;
  const one = divide(complex(1), atFeed);
  const [x, y] = [multiply(dipole.x, one), multiply(dipole.y, one)];
  const [sinL, sinHalfL, cosHalfL] = [Math.sin(l), Math.sin(l / 2), Math.cos(l / 2)];
  const samples: number[] = [];
  for (const h of points) {
    const sinHalf = Math.sin(h / 2);
    const cosHalf = Math.cos(h / 2);
    const sin = 2 * sinHalf * cosHalf;
    const cos = 1 - 2 * sinHalf * sinHalf;
    const u = 2 * (sinHalfL - sinHalf) * (sinHalfL + sinHalf);
    const d = cosHalf - cosHalfL;
    samples.push(
      one.re * (sin - sinL) + x.re * u - y.re * d,
      one.im * (sin - sinL) + x.im * u - y.im * d,
      one.re * cos - x.re * sin + (y.re * sinHalf) / 2,
      one.im * cos - x.im * sin + (y.im * sinHalf) / 2,
    );
  }
  return samples;
}
