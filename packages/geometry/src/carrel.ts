// R. Carrel, "The design of log-periodic dipole antennas", IRE International Convention Record, 1961.
import { checkNumber } from '@lpda/core';

export interface Ratios {
  /** τ: each length over the one before. */
  readonly tau: number;
  /** σ: the gap after an element over twice its length. */
  readonly sigma: number;
}

export function checkRatios({ tau, sigma }: Ratios): void {
  checkNumber('tau', tau, { above: 0, below: 1 });
  checkNumber('sigma', sigma, { above: 0, max: 1 });
}

/** α = 2·atan((1 − τ)/4σ): the full angle between the lines of the tips. */
export function wedgeAngleRad(ratios: Ratios): number {
  checkRatios(ratios);
  return 2 * Math.atan((1 - ratios.tau) / (4 * ratios.sigma));
}

/** B_ar = 1.1 + 7.7(1 − τ)²·cot(α/2) */
function activeRegionBandwidth(ratios: Ratios): number {
  return 1.1 + (7.7 * (1 - ratios.tau) ** 2) / Math.tan(wedgeAngleRad(ratios) / 2);
}

/** N = ⌈1 + ln(B·B_ar)/ln(1/τ)⌉, for a top frequency B times the lowest. */
export function elementCountForBand(ratios: Ratios, bandRatio: number): number {
  checkNumber('bandRatio', bandRatio, { min: 1 });
  const steps = Math.log(bandRatio * activeRegionBandwidth(ratios)) / -Math.log(ratios.tau);
  return Math.ceil(1 + steps - 1e-9);
}

/** The top frequency that a count covers, over the lowest. Below 1 it covers no band at all. */
export function bandRatioForCount(ratios: Ratios, elementCount: number): number {
  checkNumber('elementCount', elementCount, { integer: true, min: 1 });
  return ratios.tau ** (1 - elementCount) / activeRegionBandwidth(ratios);
}
