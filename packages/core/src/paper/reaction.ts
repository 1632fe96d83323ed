import { complex, type Complex } from '../math/complex.js';
import { GAUSS_10, gradedRule, LONGEST_PANEL, type Rule } from '../math/quadrature.js';
import { sampleCurrent, type ThreeTermDipole } from './three-term.js';

type SampledRule = Rule & { readonly currents: readonly number[] };

function sampled(dipole: ThreeTermDipole, peaks: number[], spacing: number): SampledRule {
  const { nodes, weights } = gradedRule(GAUSS_10, dipole.halfLength, peaks, spacing);
  return { nodes, weights, currents: sampleCurrent(dipole, nodes) };
}

/**
 * Mutual impedance at electrical spacing s: (29) and (30) integrated by parts, and folded on to
 * one arm of each dipole.
 *
 *     Z_m = j30 ∬ [I₁(h)·I₂(g) − I₁′(h)·I₂′(g)]·e^{−jR}/R dh dg,   with I₁(0) = I₂(0) = 1
 */
export function reaction(first: ThreeTermDipole, second: ThreeTermDipole, s: number): Complex {
  const outer = sampled(first, [0, second.halfLength], s);
  const kernelIsFlat = 2 * s >= Math.min(second.halfLength, LONGEST_PANEL);
  const sharedInner = kernelIsFlat ? sampled(second, [], s) : undefined;
  let [re, im] = [0, 0];
  for (let i = 0; i < outer.nodes.length; i++) {
    const h = outer.nodes[i];
    const { nodes, weights, currents } = sharedInner ?? sampled(second, [h], s);
    let [vectorRe, vectorIm, scalarRe, scalarIm] = [0, 0, 0, 0];
    for (let k = 0; k < nodes.length; k++) {
      const near = Math.sqrt((h - nodes[k]) ** 2 + s * s);
      const far = Math.sqrt((h + nodes[k]) ** 2 + s * s);
      const nearRe = (weights[k] * Math.cos(near)) / near;
      const nearIm = (-weights[k] * Math.sin(near)) / near;
      const farRe = (weights[k] * Math.cos(far)) / far;
      const farIm = (-weights[k] * Math.sin(far)) / far;
      // The current is even in g and its slope is odd.
      vectorRe += currents[4 * k] * (nearRe + farRe) - currents[4 * k + 1] * (nearIm + farIm);
      vectorIm += currents[4 * k] * (nearIm + farIm) + currents[4 * k + 1] * (nearRe + farRe);
      scalarRe += currents[4 * k + 2] * (nearRe - farRe) - currents[4 * k + 3] * (nearIm - farIm);
      scalarIm += currents[4 * k + 2] * (nearIm - farIm) + currents[4 * k + 3] * (nearRe - farRe);
    }
    const [currentRe, currentIm, slopeRe, slopeIm] = outer.currents.slice(4 * i, 4 * i + 4);
    const weight = outer.weights[i];
    re += weight * (currentRe * vectorRe - currentIm * vectorIm);
    re -= weight * (slopeRe * scalarRe - slopeIm * scalarIm);
    im += weight * (currentRe * vectorIm + currentIm * vectorRe);
    im -= weight * (slopeRe * scalarIm + slopeIm * scalarRe);
  }
  return complex(-60 * im, 60 * re);
}
