import type { Warning } from '@lpda/core';
import { badLine, errorAt, unsupported, warningAt } from '../errors.js';
import type { Fields } from './fields.js';
import { lengthOf, type NecModel, type Wire } from './model.js';
import { plus, rotated, scaled, type Vector } from './vector.js';
import { DEGREE } from './vocabulary.js';

const MAX_WIRES = 3000;
const MAX_SEGMENTS = 1e5;

function checkCount(count: number, line: number): void {
  if (count <= MAX_WIRES) return;
  throw errorAt('LIMIT_EXCEEDED', line, `the deck passes the limit of ${MAX_WIRES} wires.`);
}

const vectorAt = (fields: Fields, first: number): Vector => [
  fields.number(first),
  fields.number(first + 1),
  fields.number(first + 2),
];

function moved(wire: Wire, move: (point: Vector) => Vector, tagStep = 0): Wire {
  const tag = wire.tag === 0 ? 0 : wire.tag + tagStep;
  return { ...wire, tag, start: move(wire.start), end: move(wire.end) };
}

function copies(wires: Wire[], count: number, next: (wire: Wire) => Wire): Wire[] {
  const all: Wire[] = [];
  for (let k = 0, last = wires; k < count && wires.length > 0; k++) {
    last = last.map(next);
    all.push(...last);
  }
  return all;
}

function addWire(fields: Fields, { wires }: NecModel): void {
  const { line } = fields;
  const [tag, segments] = [fields.integer(0), fields.integer(1)];
  if (segments < 1 || segments > MAX_SEGMENTS) {
    throw badLine(line, `the wire has ${segments} segments, but needs 1 to ${MAX_SEGMENTS}.`);
  }
  if (fields.hasNumbersFrom(9)) {
    throw badLine(line, 'GW has more than its nine fields. Decimals take a point, not a comma.');
  }
  const [start, end] = [vectorAt(fields, 2), vectorAt(fields, 5)];
  checkCount(wires.push({ tag, segments, start, end, radiusM: fields.number(8), line }), line);
}

function scale(fields: Fields, model: NecModel): void {
  const [first, last, factor] = [fields.integer(0), fields.integer(1), fields.number(2)];
  if (factor <= 0) {
    throw badLine(fields.line, `the scale is ${factor}, but must be above 0, as in GS 0 0 0.3048.`);
  }
  const chosen = ({ tag }: Wire): boolean =>
    first < 1 || last < first || (tag >= first && tag <= last);
  if (!model.wires.every(chosen)) model.warnings.push(partialScale(fields.line, first, last));
  model.wires = model.wires.map((wire) =>
    chosen(wire)
      ? { ...moved(wire, (point) => scaled(point, factor)), radiusM: wire.radiusM * factor }
      : wire,
  );
}

function partialScale(line: number, first: number, last: number): Warning {
  const message = `GS scales only tags ${first} to ${last}. Plain NEC-2 would scale every wire.`;
  return warningAt('DIALECTS_DIFFER', line, message);
}

/** GM acts on the wires from the first with a given tag to the last. */
function moveOrCopy(fields: Fields, model: NecModel): void {
  const { line } = fields;
  const [tagStep, count, firstTag] = [fields.integer(0), fields.integer(1), fields.number(8)];
  const [angles, shift] = [vectorAt(fields, 2), vectorAt(fields, 5)];
  if (!Number.isInteger(firstTag) || fields.hasNumbersFrom(9)) {
    throw unsupported(line, 'a GM card for a range of tags', 'give it only the first tag to move.');
  }
  const from = firstTag === 0 ? 0 : model.wires.findIndex((wire) => wire.tag === firstTag);
  if (from < 0) throw badLine(line, `no wire has the tag ${firstTag}.`);
  const move = (point: Vector): Vector =>
    plus(
      angles.reduce((turned, angle, axis) => rotated(turned, axis, angle * DEGREE), point),
      shift,
    );
  const chosen = model.wires.slice(from);
  checkCount(model.wires.length + count * chosen.length, line);
  const made = copies(chosen, Math.max(count, 1), (wire) => moved(wire, move, tagStep));
  model.wires = [...(count > 0 ? model.wires : model.wires.slice(0, from)), ...made];
}

/** GX reflects along Z, then Y, then X, as the three digits of its second field say. */
function reflect(fields: Fields, model: NecModel): void {
  const digits = String(fields.integer(1)).padStart(3, '0');
  let tagStep = fields.integer(0);
  for (const axis of [2, 1, 0].filter((k) => digits[k] !== '0')) {
    const sign = (k: number): number => (k === axis ? -1 : 1);
    const mirror = ([x, y, z]: Vector): Vector => [sign(0) * x, sign(1) * y, sign(2) * z];
    checkCount(2 * model.wires.length, fields.line);
    model.wires.push(...model.wires.map((wire) => moved(wire, mirror, tagStep)));
    tagStep *= 2;
  }
}

function repeatAboutZ(fields: Fields, model: NecModel): void {
  const [tagStep, count] = [fields.integer(0), fields.integer(1)];
  checkCount(count * model.wires.length, fields.line);
  const turn = (point: Vector): Vector => rotated(point, 2, (2 * Math.PI) / count);
  model.wires.push(...copies(model.wires, count - 1, (wire) => moved(wire, turn, tagStep)));
}

export const GEOMETRY_CARDS: Readonly<Record<string, (fields: Fields, model: NecModel) => void>> = {
  GW: addWire,
  GS: scale,
  GM: moveOrCopy,
  GX: reflect,
  GR: repeatAboutZ,
};

/** Waits for the end of the geometry, since a GC card explains a radius of zero. */
export function checkWires(wires: readonly Wire[]): void {
  for (const wire of wires) {
    if (!(wire.radiusM > 0)) {
      throw badLine(wire.line, 'the wire needs a radius above 0 as the ninth field of GW.');
    }
    if (![...wire.start, ...wire.end].every((coordinate) => Math.abs(coordinate) < 1e12)) {
      throw badLine(wire.line, 'the wire reaches over 1e12 m from the origin.');
    }
    if (lengthOf(wire) === 0) throw badLine(wire.line, 'both ends of the wire are at one point.');
  }
}
