import type { Complex, Line, Load, Termination } from '@lpda/core';
import { magnitude, reciprocal } from '../complex.js';
import { badLine } from '../errors.js';
import { rounded } from '../text/numbers.js';
import { SHORT_SIEMENS } from './dummy-wires.js';
import type { NecModel, Port, TransmissionLine } from './model.js';
import { type Nodes, pointOf } from './nodes.js';
import { NO_LENGTH_M } from './own-comments.js';
import { distance } from './vector.js';

/** A part of the array, and the line of the deck that it came from. */
export interface Sourced<Part> {
  readonly part: Part;
  readonly line: number;
}

export interface Network {
  readonly lines: Sourced<Line>[];
  readonly terminations: Sourced<Termination>[];
  readonly loads: Sourced<Load>[];
  readonly sourceNode: number;
}

const OPEN_SIEMENS = 1e-12;

function endingOf(siemens: Complex): Pick<Termination, 'kind' | 'ohms' | 'reactanceOhms'> {
  if (magnitude(siemens) >= SHORT_SIEMENS) return { kind: 'SHORT' };
  if (magnitude(siemens) <= OPEN_SIEMENS) return { kind: 'OPEN' };
  const { re, im } = reciprocal(siemens);
  return { kind: 'RESISTOR', ohms: rounded(re, 10), ...(im && { reactanceOhms: rounded(im, 10) }) };
}

function lineOf(card: TransmissionLine, nodes: Nodes, velocityFactor?: number): Sourced<Line> {
  const [near, far] = card.ends;
  const [from, to] = [nodes.across(near), nodes.across(far)];
  if (from === to) throw badLine(near.line, 'both ends of the line are on one segment.');
  const transposed = card.ohms < 0 !== (nodes.isReversed(near) !== nodes.isReversed(far));
  const implied = card.lengthM === 0 && card.ends.every((end) => nodes.isElement(end));
  const delayM = card.lengthM || distance(pointOf(near), pointOf(far));
  const lengthM = delayM <= NO_LENGTH_M ? 0 : rounded(delayM * (velocityFactor ?? 1), 11);
  const part = {
    from,
    to,
    ohms: Math.abs(card.ohms),
    transposed,
    ...(!implied && { lengthM }),
    ...(!implied && velocityFactor && { velocityFactor }),
  };
  return { part, line: near.line };
}

/** A junction that only ends one line is that line's termination, and the line is its stub. */
function foldStubs(network: Network, elementCount: number): Network {
  const { sourceNode } = network;
  const uses = new Map<number, number>();
  for (const node of network.lines.flatMap(({ part }) => [part.from, part.to])) {
    uses.set(node, (uses.get(node) ?? 0) + 1);
  }
  const endings = new Map<number, Termination[]>();
  for (const { part } of network.terminations) {
    if (endings.get(part.node)?.push(part) === undefined) endings.set(part.node, [part]);
  }
  const isEnd = (node: number): boolean =>
    node > elementCount &&
    node !== sourceNode &&
    uses.get(node) === 1 &&
    (endings.get(node)?.length ?? 0) <= 1;
  const lines: Sourced<Line>[] = [];
  const stubs: Sourced<Termination>[] = [];
  for (const { part, line } of network.lines) {
    const { from, to, lengthM: stubLengthM, ohms: stubOhms, velocityFactor } = part;
    if (isEnd(from) === isEnd(to)) {
      lines.push({ part, line });
      continue;
    }
    const [node, end] = isEnd(to) ? [from, to] : [to, from];
    const ending = endings.get(end)?.[0] ?? { kind: 'OPEN' };
    const stub = {
      ...ending,
      node,
      stubLengthM,
      stubOhms,
      ...(velocityFactor && { velocityFactor }),
    };
    stubs.push({ part: stub, line });
    endings.delete(end);
  }
  const rest = network.terminations.filter(({ part }) => endings.has(part.node));
  return { ...network, lines, terminations: [...stubs, ...rest] };
}

/** Numbers the junctions that remain straight on from the elements. */
function renumber(network: Network, elementCount: number): Network {
  const numbers = new Map<number, number>();
  const next = (node: number): number => {
    if (node <= elementCount) return node;
    if (!numbers.has(node)) numbers.set(node, elementCount + numbers.size + 1);
    return numbers.get(node)!;
  };
  return {
    lines: network.lines.map(({ part, line }) => ({
      part: { ...part, from: next(part.from), to: next(part.to) },
      line,
    })),
    terminations: network.terminations.map(({ part, line }) => ({
      part: { ...part, node: next(part.node) },
      line,
    })),
    loads: network.loads,
    sourceNode: next(network.sourceNode),
  };
}

export function networkOf(
  model: NecModel,
  source: Port,
  nodes: Nodes,
  elementCount: number,
  velocityFactors: ReadonlyMap<number, number>,
): Network {
  const network = {
    lines: model.lines.map((card, k) => lineOf(card, nodes, velocityFactors.get(k + 1))),
    terminations: model.shunts.map(({ port, siemens }) => ({
      part: { node: nodes.across(port), ...endingOf(siemens) },
      line: port.line,
    })),
    loads: model.loads
      .filter(({ port }) => nodes.isElement(port))
      .map(({ port, parts }) => ({
        part: { element: nodes.inside(port, 'load'), ...parts },
        line: port.line,
      })),
    sourceNode: nodes.across(source),
  };
  return renumber(foldStubs(network, elementCount), elementCount);
}
