import { checkNumber } from '@lpda/core';

// The turning points of Carrel's constant-gain contours, labelled so that 9 dB is the paper's array.
const GAINS_DB = [8, 8.5, 9, 9.5, 10, 10.5, 11, 12];
const TAUS = [0.78, 0.822, 0.861, 0.893, 0.915, 0.928, 0.942, 0.965];
const SIGMAS = [0.139, 0.149, 0.162, 0.166, 0.171, 0.175, 0.178, 0.183];

/** Straight between rows, which keeps it monotonic, and level past the ends. */
function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  const next = xs.findIndex((row) => row > x);
  if (next <= 0) return ys[next === 0 ? 0 : ys.length - 1];
  const share = (x - xs[next - 1]) / (xs[next] - xs[next - 1]);
  return ys[next - 1] + share * (ys[next] - ys[next - 1]);
}

/** τ and σ for a nominal gain of 8 to 12 dB. Below 12 dB the solved gain is lower. */
export function ratiosForGain(gain: number): { tau: number; sigma: number } {
  checkNumber('gain', gain, { min: 8, max: 12 });
  return { tau: interpolate(GAINS_DB, TAUS, gain), sigma: interpolate(GAINS_DB, SIGMAS, gain) };
}

/** The σ that the chart pairs with τ. */
export function optimumSigma(tau: number): number {
  checkNumber('tau', tau, { above: 0, below: 1 });
  return interpolate(TAUS, SIGMAS, tau);
}

/** The chart's figure for τ and σ, or null if they are not on its line of best σ. */
export function nominalGainDb(tau: number, sigma: number): number | null {
  const onChart = tau > TAUS[0] - 1e-9 && tau < TAUS[TAUS.length - 1] + 1e-9;
  if (!onChart || Math.abs(sigma - optimumSigma(tau)) > 0.002) return null;
  return Number(interpolate(TAUS, GAINS_DB, tau).toFixed(6));
}
