import { forwardSign, type Warning } from '@lpda/core';
import { unsupported, warningAt } from '../errors.js';
import { rounded } from '../text/numbers.js';
import type { TransmissionLine } from './model.js';
import type { Rod } from './rods.js';
import { across, cross, dot, minus, norm, plus, scaled, unit, type Vector } from './vector.js';

/** Sideways shifts, as shares of an element's length. */
const UNNOTICED_SHIFT = 0.005;
const MAX_SHIFT = 0.03;
/** An offset under this share of an element's length is rounding. */
const LEAST_OFFSET = 1e-4;

export interface Place {
  readonly positionM: number;
  readonly offsetM?: number;
}

/** The solver's elements all have their centres in one plane. */
export function checkCentred(rods: readonly Rod[], axis: Vector, warnings: Warning[]): void {
  const along = rods.map((rod) => dot(rod.centre, axis));
  const median = [...along].sort((a, b) => a - b)[Math.floor((rods.length - 1) / 2)];
  for (const [k, { line, lengthM }] of rods.entries()) {
    const shiftM = Math.abs(along[k] - median);
    const described = `the element's centre is ${rounded(shiftM, 3)} m to one side of the boom`;
    if (shiftM > MAX_SHIFT * lengthM) {
      throw unsupported(line, 'staggered or side-by-side elements', `${described}.`);
    }
    if (shiftM > UNNOTICED_SHIFT * lengthM) {
      warnings.push(warningAt('GEOMETRY_ADJUSTED', line, `${described}, and was put on it.`));
    }
  }
}

/** The sum of the feeder's sections, each toward its shorter element: in a stack, their mean. */
function feederRun(rods: readonly Rod[], lines: readonly TransmissionLine[]): Vector {
  const rodOf = new Map(rods.flatMap((rod) => rod.wires.map((wire) => [wire, rod])));
  let run: Vector = [0, 0, 0];
  for (const { ends } of lines) {
    const [from, to] = ends.map((end) => rodOf.get(end.wire));
    if (!from || !to) continue;
    const sense = Math.sign(rounded(from.lengthM / to.lengthM, 6) - 1);
    run = plus(run, scaled(minus(to.centre, from.centre), sense));
  }
  return run;
}

function boomDirection(
  rods: readonly Rod[],
  lines: readonly TransmissionLine[],
  axis: Vector,
): Vector {
  const spokes = rods.map((rod) => across(minus(rod.centre, rods[0].centre), axis));
  const longest = spokes.reduce((best, spoke) => (norm(spoke) > norm(best) ? spoke : best));
  if (norm(longest) === 0)
    return unit(across(Math.abs(axis[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0], axis));
  const inLine = spokes.every(
    (spoke) => norm(across(spoke, unit(longest))) <= 1e-3 * norm(longest),
  );
  if (inLine) return unit(longest);
  const run = across(feederRun(rods, lines), axis);
  if (norm(run) > 1e-6 * norm(longest)) return unit(run);
  // With no feeder, as in a Yagi, the boom runs from the first element to the nearest unlike one.
  const unlike = spokes.filter((_, k) => Math.abs(rods[k].lengthM / rods[0].lengthM - 1) > 1e-6);
  return unit(unlike.reduce((best, spoke) => (norm(spoke) < norm(best) ? spoke : best), longest));
}

/** Positions rise toward the short end, from 0 at the rearmost element. */
export function placesOf(
  rods: readonly Rod[],
  lines: readonly TransmissionLine[],
  axis: Vector,
): Place[] {
  const along = boomDirection(rods, lines, axis);
  const elements = rods.map(({ centre, lengthM, radiusM }) => ({
    lengthM,
    diameterM: 2 * radiusM,
    positionM: dot(centre, along),
  }));
  const sign = forwardSign({ elements });
  const rearM = Math.min(...elements.map((element) => sign * element.positionM));
  const normal = cross(along, axis);
  const up = scaled(normal, normal[2] < 0 ? -1 : 1);
  return rods.map((rod, k) => {
    const positionM = rounded(sign * elements[k].positionM - rearM, 12);
    const offsetM = rounded(dot(minus(rod.centre, rods[0].centre), up), 12);
    return Math.abs(offsetM) < LEAST_OFFSET * rod.lengthM ? { positionM } : { positionM, offsetM };
  });
}
