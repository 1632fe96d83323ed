import { acceptedShare, type Response } from '../solution/performance.js';
import type { Window } from './window.js';

type Measure = (response: Response) => number;

const realizedGain: Measure = (response) => response.forward;
const match: Measure = (response) => acceptedShare(response.s11);

/**
 * The window's scan, with each dip of realised gain and each peak of VSWR followed to its bottom.
 * `alsoHz` are frequencies that the trace must hold.
 */
export function traceOf(window: Window, alsoHz: readonly number[]): Response[] {
  const frequencies = [...new Set([...window.scanHz(), ...alsoHz])].sort((a, b) => a - b);
  const scan = frequencies.map((frequencyHz) => window.estimate(frequencyHz));
  const last = scan.length - 1;
  const trace = scan.map((response, k) =>
    k === 0 || k === last || alsoHz.includes(response.frequencyHz)
      ? window.confirm(response)
      : response,
  );
  for (const measure of [realizedGain, match]) {
    const values = scan.map(measure);
    for (let k = 0; k <= last; k++) {
      const [before, after] = [Math.max(0, k - 1), Math.min(last, k + 1)];
      if (values[k] > values[before] || values[k] > values[after]) continue;
      const bottom = descend(window, measure, scan[before], scan[k], scan[after]);
      if (bottom === scan[k]) trace[k] = window.confirm(bottom);
      else trace.push(window.confirm(bottom));
    }
  }
  return trace.sort((a, b) => a.frequencyHz - b.frequencyHz);
}

/** Successive parabolas inside a bracket, bisecting its wider side when one is no help. */
function descend(
  window: Window,
  measure: Measure,
  low: Response,
  best: Response,
  high: Response,
): Response {
  for (let iteration = 0; iteration < 24; iteration++) {
    const [left, right] = [best.frequencyHz - low.frequencyHz, high.frequencyHz - best.frequencyHz];
    const least = measure(best);
    const [leftRise, rightRise] = [measure(low) - least, measure(high) - least];
    const curvature = leftRise * right + rightRise * left;
    const vertex = (leftRise * right * right - rightRise * left * left) / (2 * curvature);
    const promised = (vertex * vertex * curvature) / (left * right * (left + right));
    const isEnd = left === 0 || right === 0;
    if (isEnd ? iteration > 2 : iteration > 0 && !(promised > 1e-5 * Math.abs(least))) break;

    const step = isEnd || !vertex ? (right > left ? right : -left) / 3 : vertex;
    const next = window.estimate(best.frequencyHz + step);
    if (measure(next) < least)
      [low, best, high] = step > 0 ? [best, next, high] : [low, next, best];
    else if (step > 0) high = next;
    else low = next;
  }
  return best;
}
