import { badLine, unsupported } from '../errors.js';
import type { Fields } from './fields.js';
import type { LumpedLoad, NecModel } from './model.js';
import { segmentAt, type Span, spansOf } from './segments.js';

/** A virtual wire may have a load on each of its few segments; an element only on one. */
const MAX_LOADED_SEGMENTS = 50;

const OTHER_KINDS: Readonly<Record<number, string>> = {
  2: 'a load spread along a wire (LD 2)',
  3: 'a load spread along a wire (LD 3)',
  6: 'a trap (LD 6)',
  7: 'insulated wire (LD 7)',
};

function loadedSpans(fields: Fields, { wires }: NecModel): Span[] {
  const tag = fields.integer(1);
  const [from, to] = [2, 3].map((index) => segmentAt(fields, index, wires, tag));
  return spansOf(wires, tag, from === 0 ? [1, Infinity] : [from, to || from], fields.line);
}

function addConductivity(fields: Fields, model: NecModel): void {
  const { line } = fields;
  const conductivity = fields.number(4);
  if (conductivity <= 0) throw badLine(line, `the conductivity is ${conductivity}, not above 0.`);
  if (fields.hasNumbersFrom(5) && fields.number(5) > 1.01) {
    throw unsupported(line, 'magnetic wire', 'the relative permeability must be 1.');
  }
  for (const { wire, first, last } of loadedSpans(fields, model)) {
    const conductor = model.conductors.get(wire) ?? { loss: 0, segments: 0, line };
    conductor.loss += (last - first + 1) / Math.sqrt(conductivity);
    conductor.segments += last - first + 1;
    model.conductors.set(wire, conductor);
  }
}

/** To NEC a part of value zero is absent. */
function lumpedParts(fields: Fields, type: number): LumpedLoad['parts'] | undefined {
  const names = type === 4 ? ['ohms', 'reactanceOhms'] : ['ohms', 'henries', 'farads'];
  const parts = names.map((name, k) => [name, fields.number(4 + k)]).filter(([, value]) => value);
  if (parts.length === 0 && type !== 1) return undefined;
  return { kind: type === 1 ? 'PARALLEL' : 'SERIES', ...Object.fromEntries(parts) };
}

export function addLoad(fields: Fields, model: NecModel): void {
  const { line } = fields;
  const type = fields.integer(0);
  if (type === -1) {
    model.loads = [];
    model.conductors.clear();
  } else if (type === 5) addConductivity(fields, model);
  else if (type === 0 || type === 1 || type === 4) {
    const parts = lumpedParts(fields, type);
    if (!parts) return;
    const spans = loadedSpans(fields, model);
    if (spans.reduce((sum, span) => sum + span.last - span.first + 1, 0) > MAX_LOADED_SEGMENTS) {
      throw unsupported(line, 'a load on many segments', "loads go in an element's centre.");
    }
    for (const { wire, first, last } of spans) {
      for (let segment = first; segment <= last; segment++) {
        model.loads.push({ port: { wire, segment, line }, parts });
      }
    }
  } else if (OTHER_KINDS[type]) {
    throw unsupported(line, OTHER_KINDS[type], 'only LD 0, 1, 4 and 5 are read.');
  } else throw badLine(line, `LD ${type} is not a kind of load.`);
}
