import type { Warning } from '@lpda/core';
import { unsupported, warningAt } from '../errors.js';
import { rounded } from '../text/numbers.js';
import { touches } from './dummy-wires.js';
import { centreOf, directionOf, lengthOf, type Wire } from './model.js';
import { across, cross, distance, dot, midpoint, norm, type Vector } from './vector.js';
import { DEGREE } from './vocabulary.js';

/** Rounded coordinates tilt a wire by less than the first; the second changes no figure by 0.1%. */
const UNNOTICED_TILT = 0.3 * DEGREE;
const MAX_TILT = 1.5 * DEGREE;
/** NEC joins ends that are within this share of a segment. */
const JOIN_SEGMENTS = 1e-3;

/** One element: a wire, or several end to end. */
export interface Rod {
  readonly wires: readonly Wire[];
  readonly centre: Vector;
  readonly lengthM: number;
  readonly radiusM: number;
  readonly line: number;
}

function tilt(first: Vector, second: Vector): number {
  return Math.atan2(norm(cross(first, second)), Math.abs(dot(first, second)));
}

/** The direction that the most wire runs in. Refuses a wire that runs in another. */
export function elementAxis(wires: readonly Wire[], warnings: Warning[]): Vector {
  const [directions, lengths] = [wires.map(directionOf), wires.map(lengthOf)];
  const support = directions.map((candidate) =>
    directions.reduce(
      (sum, other, k) => sum + (Math.abs(dot(candidate, other)) > 1 - 1e-9 ? lengths[k] : 0),
      0,
    ),
  );
  const chosen = support.indexOf(Math.max(...support));
  const tilts = directions.map((direction) => tilt(direction, directions[chosen]));
  const described = (k: number): string =>
    `this wire is at ${rounded(tilts[k] / DEGREE, 3)}° to that of line ${wires[chosen].line}`;
  const stray = tilts.findIndex((angle) => angle > MAX_TILT);
  if (stray >= 0) {
    const joins = wires.some((other) => touches(wires[stray], other));
    const example =
      joins && tilts[stray] > 85 * DEGREE
        ? 'a feeder drawn as wires, or a bent element'
        : 'V, zigzag or crossed elements';
    throw unsupported(wires[stray].line, `non-parallel wires (${example})`, `${described(stray)}.`);
  }
  const leaning = tilts.findIndex((angle) => angle > UNNOTICED_TILT);
  if (leaning >= 0) {
    const message = `${described(leaning)}, and was read as parallel.`;
    warnings.push(warningAt('GEOMETRY_ADJUSTED', wires[leaning].line, message));
  }
  return directions[chosen];
}

function joined(row: readonly Wire[], axis: Vector): Rod {
  const wires = [...row].sort((a, b) => dot(centreOf(a), axis) - dot(centreOf(b), axis));
  const tips = wires.map(({ start, end }) =>
    dot(start, axis) < dot(end, axis) ? [start, end] : [end, start],
  );
  const { radiusM } = wires[0];
  for (let k = 1; k < wires.length; k++) {
    const [wire, other] = [wires[k], wires[k - 1]];
    const gapM = dot(tips[k][0], axis) - dot(tips[k - 1][1], axis);
    if (Math.abs(gapM) > (JOIN_SEGMENTS * lengthOf(wire)) / wire.segments) {
      const feature = gapM > 0 ? 'an element in separate halves or pieces' : 'overlapping wires';
      const relation = gapM > 0 ? 'is in line with, but not joined to,' : 'runs inside';
      throw unsupported(wire.line, feature, `this wire ${relation} that of line ${other.line}.`);
    }
    if (Math.abs(wire.radiusM / radiusM - 1) > 1e-3) {
      const [from, to] = [other, wire].map((piece) => rounded(2000 * piece.radiusM));
      const detail = `the element goes from ${from} mm to ${to} mm. Give it one equivalent diameter.`;
      throw unsupported(wire.line, 'a stepped diameter', detail);
    }
  }
  const [start, end] = [tips[0][0], tips[tips.length - 1][1]];
  const [centre, lengthM] = [midpoint(start, end), distance(start, end)];
  return { wires, centre, lengthM, radiusM, line: row[0].line };
}

/** Joins the wires that lie in one straight line, keeping the deck's order. */
export function rodsOf(wires: readonly Wire[], axis: Vector): Rod[] {
  const rows: { place: Vector; wires: Wire[] }[] = [];
  for (const wire of wires) {
    const place = across(centreOf(wire), axis);
    const row = rows.find((candidate) => distance(candidate.place, place) < wire.radiusM);
    if (row) row.wires.push(wire);
    else rows.push({ place, wires: [wire] });
  }
  return rows.map((row) => joined(row.wires, axis));
}
