import type { DipoleArray, Warning } from '../array/dipole-array.js';
import { accuracyWarnings } from '../array/warnings.js';
import { checkChoice, checkNumber } from '../checks.js';
import { wavenumber } from '../constants.js';
import { type CurrentSample, sampleAlong } from '../impedance.js';
import { absSquared, complex, type Complex, divide, entry, multiply } from '../math/complex.js';
import type { ModelOptions } from '../model.js';
import { loadImpedance } from '../network/lumped.js';
import { halfPowerWidth } from '../radiation/beamwidth.js';
import { decibels, GAIN_FLOOR_DB, radiatedToward } from '../radiation/far-field.js';
import { Antenna, type Excitation } from './antenna.js';
import { acceptedShare, availableWatts, type Performance, performanceOf } from './performance.js';
import { BACKWARD, NOT_PASSIVE, pointsBackward } from './warnings.js';

/** `E` is the plane of the elements and the boom; `H` is at right angles to the elements. */
export type Plane = 'E' | 'H';

export interface PatternPoint {
  /** From the forward direction. */
  readonly angleRad: number;
  readonly gainDbi: number;
}

/** An element's terminals when 1 A flows into the array. */
export interface ElementFeed {
  readonly current: Complex;
  readonly voltage: Complex;
  /** Voltage over current, with every other element live. Zero for a parasitic element. */
  readonly drivingPointImpedance: Complex;
}

export interface Solution extends Performance {
  /** Forward, with the losses left out. */
  readonly directivityDbi: number;
  /** The share of the input power that is radiated. */
  readonly efficiency: number;
  /** The share of the input power that terminating resistors take. */
  readonly resistorPowerFraction: number;
  readonly feeds: readonly ElementFeed[];
  /** The numbers of the elements whose feed current is within 10 dB of the largest. */
  readonly activeElements: readonly number[];
  readonly warnings: readonly Warning[];
  /** Azimuth turns from forward toward an element's tip; elevation rises toward positive offsets. */
  gainTowardDbi(azimuthRad: number, elevationRad: number): number;
  /** A whole turn, from −π to π with both ends. The default is 361 points. */
  pattern(plane: Plane, points?: number): PatternPoint[];
  /** Between the half-power points of the plane's strongest lobe; null if it has none. */
  beamwidthRad(plane: Plane): number | null;
  /** From tip to tip of an element, numbered from 1, when 1 A flows into the array. */
  currentAlong(element: number, points?: number): CurrentSample[];
}

/** The whole antenna at one frequency. The default model is `FULL_WAVE`. */
export function solve(
  array: DipoleArray,
  frequencyHz: number,
  options: ModelOptions = {},
): Solution {
  const antenna = new Antenna(array, options);
  antenna.checkFrequency(frequencyHz);
  const excitation = antenna.excite(frequencyHz);
  const { network, currents, s11, moments } = excitation;
  const { elements, referenceOhms } = array;
  const performance = performanceOf(antenna.response(frequencyHz, s11, moments), referenceOhms);

  const passive = acceptedShare(s11) > 1e-14;
  const inputWatts = passive ? acceptedShare(s11) * availableWatts(referenceOhms) : Infinity;
  const resistorWatts = network.terminationWatts();
  const lostWatts = resistorWatts + elementLossWatts(array, excitation, frequencyHz);
  const efficiency = Math.min(1, Math.max(0, 1 - lostWatts / inputWatts));

  const inputCurrent = complex((1 - s11.re) / 2, -s11.im / 2);
  const perAmpere = absSquared(inputCurrent) > 0 ? divide(complex(1), inputCurrent) : complex(0);
  const feeds = elements.map((_, n) => feedOf(excitation, n, perAmpere));
  const strongest = Math.max(...feeds.map((feed) => absSquared(feed.current)));

  const beta = antenna.forward * wavenumber(frequencyHz);
  const gain = (azimuth: number, elevation: number): number =>
    radiatedToward(elements, currents, beta, azimuth, elevation) / inputWatts;
  const cut = (plane: Plane): ((angle: number) => number) => {
    checkChoice('plane', plane, ['E', 'H']);
    return (angle) => (plane === 'E' ? gain(angle, 0) : gain(0, angle));
  };

  return Object.assign(performance, {
    directivityDbi: Math.max(GAIN_FLOOR_DB, performance.gainDbi - decibels(efficiency)),
    efficiency,
    resistorPowerFraction: Math.min(1, Math.max(0, resistorWatts / inputWatts)),
    feeds,
    activeElements: feeds.flatMap((f, n) => (absSquared(f.current) >= strongest / 10 ? n + 1 : [])),
    warnings: accuracyWarnings(elements, frequencyHz, options.model).concat(
      passive ? [] : NOT_PASSIVE,
      pointsBackward(performance) ? BACKWARD : [],
    ),
    gainTowardDbi(azimuthRad: number, elevationRad: number): number {
      checkNumber('azimuthRad', azimuthRad);
      checkNumber('elevationRad', elevationRad);
      return decibels(gain(azimuthRad, elevationRad));
    },
    pattern(plane: Plane, points = 361): PatternPoint[] {
      checkNumber('points', points, { integer: true, min: 2, max: 100_001 });
      const power = cut(plane);
      return Array.from({ length: points }, (_, k) => {
        const angleRad = Math.PI * ((2 * k) / (points - 1) - 1);
        return { angleRad, gainDbi: decibels(power(angleRad)) };
      });
    },
    beamwidthRad: (plane: Plane) => halfPowerWidth(cut(plane)),
    currentAlong(element: number, points = 41): CurrentSample[] {
      checkNumber('element', element, { integer: true, min: 1, max: elements.length });
      return sampleAlong(currents[element - 1], elements[element - 1], frequencyHz, points).map(
        ({ distanceM, current }) => ({ distanceM, current: multiply(current, perAmpere) }),
      );
    },
  });
}

function elementLossWatts(array: DipoleArray, excitation: Excitation, frequencyHz: number): number {
  let watts = excitation.currents.reduce((sum, current) => sum + current.lossWatts(), 0);
  for (const load of array.loads ?? []) {
    const current = entry(excitation.network.feedCurrents, load.element - 1);
    watts += absSquared(current) * loadImpedance(load, frequencyHz).re;
  }
  return watts;
}

function feedOf({ network }: Excitation, index: number, perAmpere: Complex): ElementFeed {
  const [current, voltage] = [entry(network.feedCurrents, index), network.feedVolts(index)];
  return {
    current: multiply(current, perAmpere),
    voltage: multiply(voltage, perAmpere),
    drivingPointImpedance: absSquared(current) > 0 ? divide(voltage, current) : complex(0),
  };
}
