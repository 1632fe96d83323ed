/** In metres a second. */
export const SPEED_OF_LIGHT = 299_792_458;

/** μ₀, in henries a metre. */
export const VACUUM_PERMEABILITY = 4e-7 * Math.PI;

/** η/4π, which the paper rounds to 30 Ω. */
export const ETA_OVER_4PI = (VACUUM_PERMEABILITY * SPEED_OF_LIGHT) / (4 * Math.PI);

/** β, in radians a metre. */
export function wavenumber(frequencyHz: number): number {
  return (2 * Math.PI * frequencyHz) / SPEED_OF_LIGHT;
}
