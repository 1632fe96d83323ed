import type { Complex } from '@lpda/core';
import { magnitude } from '../complex.js';
import { badLine, unsupported } from '../errors.js';
import { hertz, rounded } from '../text/numbers.js';
import type { Fields } from './fields.js';
import { addLoad } from './load-card.js';
import type { NecModel, Port } from './model.js';
import { portAt } from './segments.js';

const complexAt = (fields: Fields, index: number): Complex => ({
  re: fields.number(index),
  im: fields.number(index + 1),
});

function addShunt(model: NecModel, port: Port, siemens: Complex): void {
  if (siemens.re < 0)
    throw unsupported(port.line, 'a negative resistance', 'parts must be passive.');
  if (magnitude(siemens) > 0) model.shunts.push({ port, siemens });
}

/** The two ends of a TL or NT card; undefined for the card that cancels all earlier ones. */
function endsOf(fields: Fields, model: NecModel): [Port, Port] | undefined {
  if (fields.text(1) !== '-1')
    return [portAt(fields, 0, model.wires), portAt(fields, 2, model.wires)];
  Object.assign(model, { lines: [], shunts: [], gyrators: [] });
  return undefined;
}

function addLine(fields: Fields, model: NecModel): void {
  const ends = endsOf(fields, model);
  if (!ends) return;
  const [ohms, lengthM] = [fields.number(4), fields.number(5)];
  if (ohms === 0)
    throw badLine(fields.line, 'the line needs an impedance as the fifth field of TL.');
  if (lengthM < 0) throw badLine(fields.line, `the line's length is ${lengthM}, below 0.`);
  if (fields.hasNumbersFrom(10)) {
    throw unsupported(fields.line, 'a TL card of over ten fields', 'NEC-2 has no more.');
  }
  model.lines.push({ ends, ohms, lengthM });
  addShunt(model, ends[0], complexAt(fields, 6));
  addShunt(model, ends[1], complexAt(fields, 8));
}

function addNetwork(fields: Fields, model: NecModel): void {
  const ends = endsOf(fields, model);
  if (!ends) return;
  const [first, transfer, second] = [4, 6, 8].map((index) => complexAt(fields, index));
  if (magnitude(transfer) === 0) {
    // Even an admittance of zero opens the gap in an element.
    for (const [k, siemens] of [first, second].entries()) {
      if (magnitude(siemens) === 0) model.shunts.push({ port: ends[k], siemens });
      addShunt(model, ends[k], siemens);
    }
  } else if (magnitude(first) + magnitude(second) === 0) model.gyrators.push(ends);
  else throw unsupported(fields.line, 'a two-port network (NT)', 'only lines and shunts are read.');
}

/** Voltage and current sources give the same impedance and gain. */
function addSource(fields: Fields, model: NecModel): void {
  const type = fields.integer(0);
  // EX 4 is a source on a segment to EZNEC 7, and a free-standing one, with no tag, to NEC-2.
  const onSegment = [0, 5, 6].includes(type) || (type === 4 && fields.integer(2) !== 0);
  if (!onSegment) {
    throw unsupported(fields.line, `an incident field (EX ${type})`, 'feed a segment with EX 0.');
  }
  model.sources.push(portAt(fields, 1, model.wires));
}

function addSweep(fields: Fields, model: NecModel): void {
  const steps = Math.max(fields.integer(1), 1) - 1;
  const [first, step] = [fields.number(4), steps > 0 ? fields.number(5) : 0];
  const last = fields.integer(0) === 1 ? first * step ** steps : first + step * steps;
  const [firstHz, lastHz] = [hertz(first), hertz(steps > 0 ? rounded(last, 12) : first)];
  if (!(Math.min(first, last) > 0 && Math.max(firstHz, lastHz) < Infinity)) {
    throw badLine(fields.line, 'every frequency must be above 0, as in FR 0 1 0 0 14.2 (MHz).');
  }
  model.sweeps.push({ firstHz, lastHz, line: fields.line });
}

function setGround(fields: Fields, model: NecModel): void {
  model.groundLine = fields.integer(0) === -1 ? undefined : fields.line;
}

export const CONTROL_CARDS: Readonly<Record<string, (fields: Fields, model: NecModel) => void>> = {
  TL: addLine,
  NT: addNetwork,
  LD: addLoad,
  EX: addSource,
  FR: addSweep,
  GN: setGround,
};
