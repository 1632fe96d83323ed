import { type DipoleArray, SPEED_OF_LIGHT, type Warning } from '@lpda/core';
import { bandRatioForCount, elementCountForBand, type Ratios, wedgeAngleRad } from './carrel.js';
import { MAX_FEEDER_OHMS, MIN_FEEDER_OHMS } from './feeder.js';
import { nominalGainDb } from './gain-chart.js';

export interface RegularGeometry extends Ratios {
  readonly wedgeAngleRad: number;
  /** Null off the design chart. */
  readonly nominalGainDb: number | null;
  /** The top of the band that Carrel's rule gives these elements. */
  readonly coveredToHz: number;
}

/** Dimensions rounded for a workshop still count as regular. */
const TAU_TOLERANCE = 0.003;
const SIGMA_TOLERANCE = 0.015;

const figure = (value: number, digits = 4): number => Number(value.toPrecision(digits));

/** τ, σ and what follows from them, or null where the elements are not log-periodic. */
export function regularGeometry({ elements }: DipoleArray): RegularGeometry | null {
  const sorted = [...elements].sort((a, b) => b.lengthM - a.lengthM);
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  if (sorted.some((element) => (element.offsetM ?? 0) !== (first.offsetM ?? 0))) return null;
  const boom = last.positionM - first.positionM;
  const gapped = sorted.slice(0, -1);
  const tau = figure((last.lengthM / first.lengthM) ** (1 / gapped.length), 12);
  const sigma = figure(Math.abs(boom) / gapped.reduce((sum, e) => sum + 2 * e.lengthM, 0), 12);
  const regular = gapped.every(({ lengthM, positionM }, n) => {
    const gap = (sorted[n + 1].positionM - positionM) * Math.sign(boom);
    return (
      Math.abs(sorted[n + 1].lengthM / lengthM / tau - 1) < TAU_TOLERANCE &&
      Math.abs(gap / (2 * lengthM * sigma) - 1) < SIGMA_TOLERANCE
    );
  });
  if (!regular || !(tau < 1 && sigma <= 1)) return null;
  const ratios = { tau, sigma };
  return {
    ...ratios,
    wedgeAngleRad: wedgeAngleRad(ratios),
    nominalGainDb: nominalGainDb(tau, sigma),
    coveredToHz: (SPEED_OF_LIGHT / (2 * first.lengthM)) * bandRatioForCount(ratios, sorted.length),
  };
}

/** The impedance that every line between elements shares, or null. */
export function uniformFeederOhms({ elements, lines }: DipoleArray): number | null {
  const feeder = lines.filter(({ from, to }) => Math.max(from, to) <= elements.length);
  return feeder.length > 0 && feeder.every((line) => line.ohms === feeder[0].ohms)
    ? feeder[0].ohms
    : null;
}

/** What a builder should know before cutting metal, from the dimensions alone. */
export function designWarnings(array: DipoleArray): Warning[] {
  return [coverage(array), feeder(array), feedPoint(array)].filter(
    (warning) => warning !== undefined,
  );
}

function coverage(array: DipoleArray): Warning | undefined {
  const geometry = regularGeometry(array);
  const { minFrequencyHz, maxFrequencyHz, elements } = array;
  if (!geometry || geometry.coveredToHz >= maxFrequencyHz * (1 - 1e-6)) return undefined;
  const halfWaveHz = SPEED_OF_LIGHT / (2 * Math.max(...elements.map((e) => e.lengthM)));
  const needed = elementCountForBand(geometry, Math.max(1, maxFrequencyHz / halfWaveHz));
  const reach =
    geometry.coveredToHz > minFrequencyHz
      ? `only up to ${figure(geometry.coveredToHz / 1e6, 3)} MHz, not`
      : 'too little to reach';
  return {
    code: 'BAND_NOT_COVERED',
    message:
      `By Carrel's rule, ${elements.length} elements cover ${reach} ` +
      `${figure(maxFrequencyHz / 1e6)} MHz. Try ${needed} elements` +
      `${geometry.coveredToHz > minFrequencyHz ? ', or a lower top frequency' : ''}.`,
  };
}

function feeder({ elements, lines }: DipoleArray): Warning | undefined {
  const ohms = lines
    .filter(({ from, to }) => Math.max(from, to) <= elements.length)
    .map((line) => line.ohms)
    .find((value) => value < MIN_FEEDER_OHMS || value > MAX_FEEDER_OHMS);
  if (ohms === undefined) return undefined;
  const advice =
    ohms < MIN_FEEDER_OHMS
      ? `they would all but touch. Try ${Math.ceil(MIN_FEEDER_OHMS)} Ω or more, or flat booms`
      : `they would be over 30 diameters apart. Try ${Math.floor(MAX_FEEDER_OHMS)} Ω or less, or wire`;
  return {
    code: 'FEEDER_NOT_BUILDABLE',
    message: `A ${figure(ohms, 3)} Ω feeder cannot be built from two round booms: ${advice}.`,
  };
}

function feedPoint({ elements, lines, sourceNode }: DipoleArray): Warning | undefined {
  const fed = elements.filter((_, n) =>
    lines.some(({ from, to }) => from === n + 1 || to === n + 1),
  );
  const source = elements[sourceNode - 1];
  const shorter = fed.filter((element) => source && element.lengthM < source.lengthM);
  if (fed.length < 3 || shorter.length < fed.length - 1) return undefined;
  return {
    code: 'FED_AT_LONG_END',
    message:
      `The source is at element ${sourceNode}, the longest on the feeder. ` +
      'A log-periodic array is fed at its shortest.',
  };
}
