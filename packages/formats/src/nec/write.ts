import {
  type ArrayElement,
  checkNumber,
  type DipoleArray,
  forwardSign,
  SPEED_OF_LIGHT,
} from '@lpda/core';
import { rounded } from '../text/numbers.js';
import { writeOwnComments } from './own-comments.js';
import { card } from './write-card.js';
import { loadCards } from './write-loads.js';
import { networkCards } from './write-network.js';

const LEAST_SEGMENTS = 11;
const MOST_FOR_COUPLING = 31;
/** Thinner than this in radii, a segment needs NEC's extended kernel; at the second, that fails. */
const THIN_SEGMENT_RADII = 8;
const SHORTEST_SEGMENT_RADII = 2;
/** In series with a dummy wire, so that no current flows on it. */
const OPEN_OHMS = 1e10;

function nearestM(element: ArrayElement, elements: readonly ArrayElement[]): number {
  const { positionM, offsetM = 0 } = element;
  const others = elements.filter((other) => other !== element);
  return Math.min(
    ...others.map((e) => Math.hypot(e.positionM - positionM, (e.offsetM ?? 0) - offsetM)),
  );
}

function segmentCount(
  element: ArrayElement,
  elements: readonly ArrayElement[],
  segmentM: number,
): number {
  // NEC's gain is off by tenths of a decibel where segments are long beside the gap to a neighbour.
  const forCoupling = Math.min(MOST_FOR_COUPLING, element.lengthM / nearestM(element, elements));
  const wanted = Math.ceil(Math.max(LEAST_SEGMENTS, element.lengthM / segmentM, forCoupling));
  const most = (2 * element.lengthM) / (SHORTEST_SEGMENT_RADII * element.diameterM);
  return Math.min(wanted | 1, 2 * Math.floor((most - 1) / 2 + 1e-9) + 1);
}

/** Short wires far above the array, a wavelength or so apart. */
function dummyWires({ elements }: DipoleArray, count: number, wavelengthM: number): string[] {
  const longestM = Math.max(...elements.map((element) => element.lengthM));
  const topM = Math.max(...elements.map((element) => Math.abs(element.offsetM ?? 0)));
  const half = rounded(Math.min(wavelengthM, longestM) / 200, 1);
  const [x, stepM] = [rounded(elements[0].positionM), rounded(longestM + topM, 1)];
  return Array.from({ length: count }, (_, k) => {
    const z = (100 + k) * stepM;
    return card('GW', [elements.length + k + 1, 1], [x, -half, z, x, half, z, half / 50]);
  });
}

/** Plain NEC-2, with the boom on X and the elements along Y. */
export function writeDeck(
  array: DipoleArray,
  { fromHz, toHz, points }: { fromHz: number; toHz: number; points: number },
  segmentsPerWavelength = 20,
): string {
  checkNumber('segmentsPerWavelength', segmentsPerWavelength, { min: 4, max: 1000 });
  const { elements, loads = [] } = array;
  const wavelengthM = SPEED_OF_LIGHT / toHz;
  const segments = elements.map((e) =>
    segmentCount(e, elements, wavelengthM / segmentsPerWavelength),
  );
  const centres = segments.map((count) => (count + 1) / 2);
  const { dummyCount, lineCards, velocityFactors, sourceCard } = networkCards(array, centres);
  const stepHz = points > 1 ? (toHz - fromHz) / (points - 1) : 0;
  const sweepCard = card('FR', [0, points, 0, 0], [fromHz / 1e6, stepHz / 1e6]);
  const thick = elements.some(
    (e, k) => e.lengthM / segments[k] < (THIN_SEGMENT_RADII * e.diameterM) / 2,
  );
  const dummies = dummyWires(array, dummyCount, wavelengthM);
  return [
    ...writeOwnComments(array, sweepCard, velocityFactors),
    'CE In metres. Wires of one segment only hold the ends of lines.',
    ...elements.map(({ lengthM, diameterM, positionM: x, offsetM: z = 0 }, k) =>
      card('GW', [k + 1, segments[k]], [x, -lengthM / 2, z, x, lengthM / 2, z, diameterM / 2]),
    ),
    ...dummies,
    'GE 0',
    ...(thick ? ['EK 0'] : []),
    ...elements.flatMap(({ conductivitySPerM }, k) =>
      conductivitySPerM === undefined ? [] : card('LD', [5, k + 1, 0, 0], [conductivitySPerM]),
    ),
    ...loads.flatMap((load) => loadCards(load, centres[load.element - 1])),
    ...dummies.map((_, k) => card('LD', [4, elements.length + k + 1, 1, 1], [OPEN_OHMS, 0])),
    ...lineCards,
    sourceCard,
    sweepCard,
    // Forward, then backward.
    card('RP', [0, 1, 2, 1000], [90, forwardSign(array) > 0 ? 0 : 180, 0, 180]),
    'EN',
    '',
  ].join('\n');
}
