// NEC can end a line only on a wire, so decks add dummy wires for stubs and junctions.
import { SPEED_OF_LIGHT } from '@lpda/core';
import { magnitude } from '../complex.js';
import { warningAt } from '../errors.js';
import { rounded } from '../text/numbers.js';
import { centreOf, lengthOf, type LumpedLoad, type NecModel, type Wire } from './model.js';
import { distance } from './vector.js';

/** A shunt of more is a short circuit, and a series load of more an open one. */
export const SHORT_SIEMENS = 1e5;
const OPEN_OHMS = 1e8;

const MAX_DUMMY_SEGMENTS = 3;
const MAX_DUMMY_WAVELENGTHS = 0.1;
/** Neighbouring elements of an array are never this unlike in length. */
const LENGTH_BREAK = 0.35;
/** In lengths of the array's main wire. */
const FAR = 30;
/** The reflection from a dummy wire's own capacitance that deserves a warning. */
const NOTICEABLE_REFLECTION = 0.02;

const isOpen = ({ parts }: LumpedLoad): boolean =>
  parts.kind === 'SERIES' && (parts.ohms ?? 0) >= OPEN_OHMS;

export function touches(wire: Wire, other: Wire): boolean {
  const reach = Math.min(wire.radiusM, other.radiusM);
  return (
    other !== wire &&
    [wire.start, wire.end].some(
      (tip) => distance(tip, other.start) <= reach || distance(tip, other.end) <= reach,
    )
  );
}

/** Where the run of lengths that starts at the array's main wire breaks off. */
function shortestElementM(wires: readonly Wire[], main: Wire): number {
  const lengths = wires.map(lengthOf).sort((a, b) => b - a);
  const follow = (last: number, next: number): number =>
    next < last && next >= LENGTH_BREAK * last ? next : last;
  return lengths.reduce(follow, lengthOf(main));
}

/** Roughly a thin dipole's admittance at its centre, and at most that of a resonant one. */
function ownSiemens(wire: Wire, wavelengthM: number): number {
  const ohms = 120 * Math.max(1, Math.log(lengthOf(wire) / (2 * wire.radiusM)) - 1);
  const halfAngle = (Math.PI * lengthOf(wire)) / wavelengthM;
  return halfAngle < 1.4 ? Math.tan(halfAngle) / ohms : 1 / 73;
}

/** The wires that are not radiators. Warns where leaving one out could change the result. */
export function findDummyWires(model: NecModel, topHz: number | undefined): Set<Wire> {
  const { wires, lines, shunts, gyrators, loads, warnings } = model;
  const shorted = new Set(
    shunts.filter((s) => magnitude(s.siemens) >= SHORT_SIEMENS).map((s) => s.port.wire),
  );
  const opened = new Set(loads.filter(isOpen).map((load) => load.port.wire));
  const loaded = new Set(loads.map((load) => load.port.wire));
  const lineOhms = new Map(lines.flatMap(({ ends, ohms }) => ends.map((e) => [e.wire, ohms])));
  const ports = [...lines.flatMap((l) => l.ends), ...shunts.map((s) => s.port), ...gyrators.flat()];
  const attached = new Set(ports.map((port) => port.wire));

  const size = (wire: Wire): number => (opened.has(wire) ? 0 : lengthOf(wire) * wire.segments);
  const main = wires.reduce((best, wire) => (size(wire) > size(best) ? wire : best));
  const wavelengthM = topHz ? SPEED_OF_LIGHT / topHz : 2 * lengthOf(main);
  const tinyM = Math.min(
    MAX_DUMMY_WAVELENGTHS * wavelengthM,
    LENGTH_BREAK * shortestElementM(wires, main),
  );
  const isDummy = (wire: Wire): boolean => {
    const far = distance(centreOf(wire), centreOf(main)) > FAR * lengthOf(main);
    const tiny = lengthOf(wire) < tinyM;
    const coarse = wire.segments <= MAX_DUMMY_SEGMENTS;
    const inert = shorted.has(wire) || opened.has(wire);
    const suspect = attached.has(wire)
      ? (far && (coarse || inert)) || (tiny && (coarse || shorted.has(wire)))
      : coarse && tiny && !model.sources.some((source) => source.wire === wire);
    return suspect && !wires.some((other) => touches(wire, other));
  };

  const dummies = new Set(wires.filter(isDummy));
  for (const wire of dummies) {
    if (shorted.has(wire) || opened.has(wire)) continue;
    const described = `the wire of ${rounded(lengthOf(wire), 3)} m`;
    const reflection = ownSiemens(wire, wavelengthM) * Math.abs(lineOhms.get(wire) ?? 0);
    if (!attached.has(wire)) {
      const message = `${described} is too short to matter and joins nothing, so it was left out.`;
      warnings.push(warningAt('WIRE_IGNORED', wire.line, message));
    } else if (loaded.has(wire) || reflection > NOTICEABLE_REFLECTION) {
      const message =
        `${described} was read as a bare junction of lines. NEC would also count ` +
        `its own admittance${loaded.has(wire) ? ', and the load in series with that' : ''}.`;
      warnings.push(warningAt('WIRE_READ_AS_JUNCTION', wire.line, message));
    }
  }
  return dummies;
}
