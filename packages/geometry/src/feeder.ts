import { checkNumber } from '@lpda/core';
import { checkRatios, type Ratios } from './carrel.js';

/** Round booms closer than 1.1 diameters between centres leave too little gap to build. */
export const MIN_FEEDER_OHMS = 120 * Math.acosh(1.1);

/** Past 30 diameters between centres, two booms no longer hold the elements' arms in line. */
export const MAX_FEEDER_OHMS = 120 * Math.acosh(30);

/** Carrel's Z₀ = R₀(q + √(q² + 1)), which gives a mean input resistance R₀. */
export function feederOhmsFor(ratios: Ratios, lengthToDiameter: number, inputOhms: number): number {
  checkRatios(ratios);
  checkNumber('lengthToDiameter', lengthToDiameter, { min: 10 });
  checkNumber('inputOhms', inputOhms, { above: 0 });
  const elementOhms = 120 * (Math.log(lengthToDiameter) - 2.25);
  const q = inputOhms / (8 * (ratios.sigma / Math.sqrt(ratios.tau)) * elementOhms);
  return inputOhms * (q + Math.sqrt(q * q + 1));
}

/** Centre to centre, for two round booms in air: D·cosh(Z₀/120). */
export function boomSpacingM(feederOhms: number, boomDiameterM: number): number {
  checkNumber('feederOhms', feederOhms, { above: 0, max: 10_000 });
  checkNumber('boomDiameterM', boomDiameterM, { above: 0, max: 10 });
  return boomDiameterM * Math.cosh(feederOhms / 120);
}
