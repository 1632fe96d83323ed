import type { Warning } from '@lpda/core';
import { badInput, badLine, errorAt, unsupported, warningAt } from '../errors.js';
import type { Card } from './cards.js';
import { CONTROL_CARDS } from './control-cards.js';
import { Fields } from './fields.js';
import { checkWires, GEOMETRY_CARDS } from './geometry-cards.js';
import type { NecModel } from './model.js';
import { defineSymbols } from './symbols.js';

/** Each GS or GM card visits every wire. */
const MAX_TRANSFORMS = 500;

/** Cards that start a run. */
const RUNS = ['XQ', 'RP', 'NE', 'NH'];

/** Cards that choose output or numerical method. GD only adds to a ground that GN declares. */
const HARMLESS = ['EK', 'KH', 'PQ', 'PT', 'PL', 'PS', 'CP', 'WG', 'GD', 'ZO', 'Z0'];

const OUT_OF_SCOPE: Readonly<Record<string, string>> = {
  GA: 'a wire arc',
  GH: 'a helix',
  GC: 'a tapered wire',
  CW: 'a sagging wire',
  SP: 'a surface patch',
  SM: 'a surface patch',
  SC: 'a surface patch',
  GF: "a stored Green's function",
  IS: 'insulated wire',
  UM: 'a medium other than free space',
  JN: 'a forced junction',
  VC: 'an end cap',
  NX: 'a second structure',
};

function refuse({ name, line }: Card): never {
  if (!OUT_OF_SCOPE[name]) throw badLine(line, `${name} is not a NEC card.`);
  const detail = 'only straight, bare, parallel dipoles are.';
  throw unsupported(line, `${OUT_OF_SCOPE[name]} (${name})`, detail);
}

/** A ground flag on GE counts unless a GN card says more. */
function endGeometry({ text, line }: Card, cards: readonly Card[], model: NecModel): void {
  if (/^[\s,]*[+-]?0*[1-9]/.test(text) && !cards.some(({ name }) => name === 'GN')) {
    model.groundLine = line;
  }
}

/** Plain NEC-2 forgets a group of loads or lines when another card splits it. Authors mean all. */
function splitGroupWarnings(cards: readonly Card[]): Warning[] {
  const acting = cards.filter(({ name }) => name !== 'SY');
  return [['LD'], ['TL', 'NT']].flatMap((group) => {
    const isMember = (card?: Card): boolean => group.includes(card?.name ?? '');
    const [, restart] = acting.filter((card, k) => isMember(card) && !isMember(acting[k - 1]));
    const message = `all the ${group[0]} cards were read. Plain NEC-2 would forget those above this.`;
    return restart ? warningAt('DIALECTS_DIFFER', restart.line, message) : [];
  });
}

/** Carries out the cards, as far as the deck's first run. */
export function interpret(cards: readonly Card[]): NecModel {
  const model: NecModel = {
    wires: [],
    lines: [],
    shunts: [],
    gyrators: [],
    loads: [],
    conductors: new Map(),
    sources: [],
    sweeps: [],
    warnings: [],
  };
  const symbols = new Map<string, number>();
  let [transforms, attached, hasRun] = [0, false, false];
  let read = cards;
  for (const card of cards) {
    const { name, line } = card;
    if (name === 'SY') defineSymbols(card, symbols);
    else if (RUNS.includes(name)) hasRun = model.sources.length > 0;
    else if (HARMLESS.includes(name)) continue;
    else if (name === 'GE') endGeometry(card, cards, model);
    else if (hasRun && name !== 'FR' && (CONTROL_CARDS[name] || name === 'NX')) {
      const message = `${name} changes the antenna after its first run. Only the first was read.`;
      model.warnings.push(warningAt('LATER_RUNS_IGNORED', line, message));
      read = cards.slice(0, cards.indexOf(card));
      break;
    } else if (GEOMETRY_CARDS[name]) {
      if (attached) throw badLine(line, `${name} must come before the EX, TL, NT and LD cards.`);
      if (name !== 'GW' && ++transforms > MAX_TRANSFORMS) {
        throw errorAt('LIMIT_EXCEEDED', line, `the limit is ${MAX_TRANSFORMS} scalings and moves.`);
      }
      GEOMETRY_CARDS[name](new Fields(card, symbols), model);
    } else if (CONTROL_CARDS[name]) {
      attached ||= name !== 'FR' && name !== 'GN';
      CONTROL_CARDS[name](new Fields(card, symbols), model);
    } else refuse(card);
  }
  if (model.wires.length === 0) throw badInput('The deck has no wires: it needs GW cards.');
  checkWires(model.wires);
  model.warnings.push(...splitGroupWarnings(read));
  return model;
}
