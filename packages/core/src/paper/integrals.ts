import { checkChoice, checkNumber } from '../checks.js';
import { GAUSS_16, gradedRule } from '../math/quadrature.js';

export type IntegralKind = 'S' | 'C' | 'C_BAR' | 'S_S' | 'S_C' | 'C_S' | 'C_C' | 'C_C_BAR';

const { sin, cos } = Math;

/** 1 − cos x, without cancellation near zero. */
const versine = (x: number): number => 2 * sin(x / 2) ** 2;

/** Each integrand times r = √(y² + b²). */
const NUMERATORS: Record<IntegralKind, (y: number, r: number) => number> = {
  S: (_, r) => sin(r), // (A1)
  C: (_, r) => versine(r), // (A2)
  C_BAR: (_, r) => cos(r), // (A3)
  S_S: (y, r) => sin(y) * sin(r), // (A4)
  S_C: (y, r) => cos(y) * sin(r), // (A5)
  C_S: (y, r) => sin(y) * cos(r), // (A6)
  C_C: (y, r) => versine(y) * cos(r), // (A7)
  C_C_BAR: (y, r) => cos(y) * cos(r), // (A8)
};

/** One of the paper's generalized sine and cosine integrals, (A1) to (A8), from 0 to x. */
export function generalizedIntegral(kind: IntegralKind, b: number, x: number): number {
  checkChoice('kind', kind, Object.keys(NUMERATORS));
  // Only the two barred integrals diverge as b goes to zero.
  checkNumber('b', b, { min: kind.endsWith('BAR') ? 1e-100 : 0, max: 1e4 });
  checkNumber('x', x, { min: -1e4, max: 1e4 });
  const { nodes, weights } = gradedRule(GAUSS_16, Math.abs(x), [0], Math.max(b, 1e-100));
  const direction = Math.sign(x);
  let sum = 0;
  nodes.forEach((y, i) => {
    const r = Math.hypot(y, b);
    if (r > 0) sum += weights[i] * (NUMERATORS[kind](direction * y, r) / r);
  });
  return direction * sum;
}
