import { checkChoice, checkNumber, checkOptional, type NumberRange } from '../checks.js';
import { badInput, LpdaError } from '../errors.js';
import { checkElements } from './check-elements.js';
import type { DipoleArray, Line, Load, Termination } from './dipole-array.js';

const MAX_NETWORK_PARTS = 2000;
const NODE: NumberRange = { integer: true, min: 1, max: 1e6 };
const LINE_OHMS: NumberRange = { min: 1e-3, max: 1e6 };
const LINE_LENGTH: NumberRange = { min: 0, max: 1e9 };
const VELOCITY_FACTOR: NumberRange = { min: 0.01, max: 1 };
const RESISTANCE: NumberRange = { min: 0, max: 1e15 };
const REACTANCE: NumberRange = { min: -1e15, max: 1e15 };
const STORAGE: NumberRange = { min: 1e-21, max: 1e6 };

/** Throws an `LpdaError` that names the first thing wrong with an array. */
export function checkArray(array: DipoleArray): void {
  checkElements(array?.elements);
  checkNumber('minFrequencyHz', array.minFrequencyHz, { min: 1 });
  checkNumber('maxFrequencyHz', array.maxFrequencyHz, { min: array.minFrequencyHz, max: 1e18 });
  checkNumber('referenceOhms', array.referenceOhms, LINE_OHMS);
  checkNumber('sourceNode', array.sourceNode, NODE);
  const { elements, lines, terminations = [], loads = [] } = array;
  for (const [name, parts] of Object.entries({ lines, terminations, loads })) {
    if (!Array.isArray(parts)) throw badInput(name, `${name} must be a list.`);
    if (parts.length <= MAX_NETWORK_PARTS) continue;
    throw new LpdaError(
      'LIMIT_EXCEEDED',
      `The array has ${parts.length} ${name}; the solver's limit is ${MAX_NETWORK_PARTS}.`,
      { limit: name },
    );
  }
  lines.forEach((line, i) => checkLine(`line ${i + 1}`, line, elements.length));
  terminations.forEach((termination, i) => checkTermination(`termination ${i + 1}`, termination));
  loads.forEach((load, i) => checkLoad(`load ${i + 1}`, load, elements.length));
  checkConnections(array);
}

function checkLine(name: string, line: Line, elementCount: number): void {
  checkNumber(`${name}.from`, line.from, NODE);
  checkNumber(`${name}.to`, line.to, NODE);
  checkNumber(`${name}.ohms`, line.ohms, LINE_OHMS);
  checkChoice(`${name}.transposed`, line.transposed, [true, false]);
  checkOptional(`${name}.lengthM`, line.lengthM, LINE_LENGTH);
  checkOptional(`${name}.velocityFactor`, line.velocityFactor, VELOCITY_FACTOR);
  if (line.from === line.to) throw badInput(name, `${name} joins node ${line.from} to itself.`);
  const highest = Math.max(line.from, line.to);
  if (line.lengthM === undefined && highest > elementCount) {
    throw badInput(
      `${name}.lengthM`,
      `${name} needs a lengthM: node ${highest} is not one of the ${elementCount} elements.`,
    );
  }
}

function checkTermination(name: string, termination: Termination): void {
  const { node, kind, stubLengthM, stubOhms, velocityFactor, ohms, reactanceOhms } = termination;
  checkNumber(`${name}.node`, node, NODE);
  checkChoice(`${name}.kind`, kind, ['OPEN', 'SHORT', 'RESISTOR']);
  checkOptional(`${name}.stubLengthM`, stubLengthM, LINE_LENGTH);
  (stubLengthM ? checkNumber : checkOptional)(`${name}.stubOhms`, stubOhms, LINE_OHMS);
  checkOptional(`${name}.velocityFactor`, velocityFactor, VELOCITY_FACTOR);
  if (kind === 'RESISTOR') {
    checkNumber(`${name}.ohms`, ohms, RESISTANCE);
    checkOptional(`${name}.reactanceOhms`, reactanceOhms, REACTANCE);
  } else if (ohms !== undefined || reactanceOhms !== undefined) {
    throw badInput(`${name}.ohms`, `${name} is ${kind}, but only a RESISTOR takes ohms.`);
  }
}

function checkLoad(name: string, load: Load, elementCount: number): void {
  checkNumber(`${name}.element`, load.element, { integer: true, min: 1, max: elementCount });
  checkChoice(`${name}.kind`, load.kind, ['SERIES', 'PARALLEL']);
  checkOptional(`${name}.ohms`, load.ohms, RESISTANCE);
  checkOptional(`${name}.henries`, load.henries, STORAGE);
  checkOptional(`${name}.farads`, load.farads, STORAGE);
  checkOptional(`${name}.reactanceOhms`, load.reactanceOhms, REACTANCE);
}

function checkConnections({ elements, lines, terminations = [], sourceNode }: DipoleArray): void {
  const neighbours = new Map<number, number[]>();
  const join = (node: number, next: number): unknown =>
    neighbours.get(node)?.push(next) ?? neighbours.set(node, [next]);
  for (const { from, to } of lines) {
    join(from, to);
    join(to, from);
  }
  const reached = new Set(elements.map((_, index) => index + 1));
  for (const node of reached) for (const next of neighbours.get(node) ?? []) reached.add(next);
  for (const node of [sourceNode, ...neighbours.keys(), ...terminations.map((t) => t.node)]) {
    if (reached.has(node)) continue;
    throw badInput(
      node === sourceNode ? 'sourceNode' : 'lines',
      `Node ${node} is not one of the ${elements.length} elements, and no line joins it to one.`,
    );
  }
  if (terminations.some((t) => t.node === sourceNode && t.kind === 'SHORT' && !t.stubLengthM)) {
    throw badInput(
      'terminations',
      `A short circuit lies across the source, at node ${sourceNode}.`,
    );
  }
}
