import type { ArrayElement } from '../array/dipole-array.js';
import { ETA_OVER_4PI } from '../constants.js';
import { absSquared, add, complex, multiply, phasor } from '../math/complex.js';
import type { ElementCurrent } from '../model.js';

/** No gain is reported below this, so that a null is a number. */
export const GAIN_FLOOR_DB = -100;

export function decibels(powerRatio: number): number {
  return powerRatio > 10 ** (GAIN_FLOOR_DB / 10) ? 10 * Math.log10(powerRatio) : GAIN_FLOOR_DB;
}

/** 4π times the watts in a steradian, from the square of the summed far fields. */
export const isotropicWatts = (fieldSquared: number): number => ETA_OVER_4PI * fieldSquared;

/**
 * Azimuth turns from the forward direction toward an element's tip, and elevation rises toward
 * positive offsets. `forwardBeta` is β, negative if forward is toward lower positions.
 */
export function radiatedToward(
  elements: readonly ArrayElement[],
  currents: readonly ElementCurrent[],
  forwardBeta: number,
  azimuth: number,
  elevation: number,
): number {
  const along = forwardBeta * Math.cos(elevation) * Math.cos(azimuth);
  const up = Math.abs(forwardBeta) * Math.sin(elevation);
  const cosTheta = Math.cos(elevation) * Math.sin(azimuth);
  let field = complex(0);
  elements.forEach(({ positionM, offsetM = 0 }, n) => {
    const phase = phasor(along * positionM + up * offsetM);
    field = add(field, multiply(phase, currents[n].farField(cosTheta)));
  });
  return isotropicWatts(absSquared(field));
}
