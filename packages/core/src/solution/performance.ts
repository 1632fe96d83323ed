import { ETA_OVER_4PI, SPEED_OF_LIGHT } from '../constants.js';
import { absSquared, complex, type Complex } from '../math/complex.js';
import { decibels, isotropicWatts } from '../radiation/far-field.js';

/** Match and gain at one frequency. Forward is along the boom, toward the short end. */
export interface Performance {
  readonly frequencyHz: number;
  readonly inputImpedance: Complex;
  /** The reflection coefficient against the array's `referenceOhms`. */
  readonly s11: Complex;
  /** At most 1e9. */
  readonly vswr: number;
  /** Forward power gain, losses included. */
  readonly gainDbi: number;
  /** `gainDbi` less the mismatch. */
  readonly realizedGainDbi: number;
  readonly frontToBackDb: number;
  /** Field strength over the voltage across a load of `referenceOhms`, in dB(1/m). */
  readonly antennaFactorDbPerM: number;
}

/** What match and gain follow from, for a drive of 1 A in parallel with the reference impedance. */
export interface Response {
  readonly frequencyHz: number;
  readonly s11: Complex;
  /** The squares of the summed far fields. */
  readonly forward: number;
  readonly rear: number;
}

const MAX_VSWR = 1e9;

/** The share of the available power that the array takes. */
export const acceptedShare = (s11: Complex): number => 1 - absSquared(s11);

export const availableWatts = (referenceOhms: number): number => referenceOhms / 4;

export function performanceOf(response: Response, referenceOhms: number): Performance {
  const { frequencyHz, s11, forward, rear } = response;
  const accepted = acceptedShare(s11);
  const realized = isotropicWatts(forward) / availableWatts(referenceOhms);
  const realizedGainDbi = decibels(realized);
  // Z = R₀(1 + Γ)/(1 − Γ)
  const ohms = referenceOhms / Math.max((1 - s11.re) ** 2 + s11.im ** 2, 1e-30);
  const reflected = Math.sqrt(absSquared(s11));
  // AF² = 4πη/(λ²·R₀·G)
  const isotropicFactor =
    (((4 * Math.PI * frequencyHz) / SPEED_OF_LIGHT) ** 2 * ETA_OVER_4PI) / referenceOhms;
  return {
    frequencyHz,
    inputImpedance: complex(ohms * accepted, 2 * ohms * s11.im),
    s11,
    vswr: reflected < 1 ? Math.min((1 + reflected) / (1 - reflected), MAX_VSWR) : MAX_VSWR,
    gainDbi: decibels(accepted > 1e-14 ? realized / accepted : 0),
    realizedGainDbi,
    frontToBackDb: forward >= rear ? -decibels(rear / forward) + 0 : decibels(forward / rear),
    antennaFactorDbPerM: 10 * Math.log10(isotropicFactor) - realizedGainDbi,
  };
}
