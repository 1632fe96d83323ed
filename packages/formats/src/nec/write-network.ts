import { type DipoleArray, lineLengthM, type Termination } from '@lpda/core';
import { magnitude, reciprocal } from '../complex.js';
import { NO_LENGTH_M } from './own-comments.js';
import { card } from './write-card.js';

const SHORT = [1e10, 0];

export interface NetworkCards {
  /** One for each junction, then one for the end of each stub. Their tags follow the elements'. */
  readonly dummyCount: number;
  readonly lineCards: string[];
  /** One for each of `lineCards`. */
  readonly velocityFactors: (number | undefined)[];
  readonly sourceCard: string;
}

function endSiemens({ kind, ohms = 0, reactanceOhms = 0 }: Termination): number[] {
  if (kind === 'OPEN') return [0, 0];
  const impedance = { re: ohms, im: reactanceOhms };
  if (magnitude(impedance) < 1 / SHORT[0]) return SHORT;
  const { re, im } = reciprocal(impedance);
  return [re, im];
}

const delayM = (lengthM: number, velocityFactor = 1): number =>
  Math.max(NO_LENGTH_M, lengthM / velocityFactor);

export function networkCards(array: DipoleArray, centreSegments: readonly number[]): NetworkCards {
  const { elements, lines, terminations = [], sourceNode } = array;
  const nodes = new Set(lines.flatMap(({ from, to }) => [from, to]));
  const junctions = [...nodes].filter((node) => node > elements.length).sort((a, b) => a - b);
  const dummy = (index: number): number[] => [elements.length + index + 1, 1];
  const port = (node: number): number[] =>
    node <= elements.length ? [node, centreSegments[node - 1]] : dummy(junctions.indexOf(node));

  const feeder = lines.map((line) => {
    const implied = line.lengthM === undefined && line.velocityFactor === undefined;
    const lengthM = implied ? 0 : delayM(lineLengthM(array, line), line.velocityFactor);
    const ohms = line.transposed ? -line.ohms : line.ohms;
    return card('TL', [...port(line.from), ...port(line.to)], [ohms, lengthM, 0, 0, 0, 0]);
  });
  const stubs = terminations.map((stub, k) => {
    const { node, stubOhms = array.referenceOhms, stubLengthM = 0, velocityFactor } = stub;
    const values = [stubOhms, delayM(stubLengthM, velocityFactor), 0, 0, ...endSiemens(stub)];
    return card('TL', [...port(node), ...dummy(junctions.length + k)], values);
  });
  return {
    dummyCount: junctions.length + terminations.length,
    lineCards: [...feeder, ...stubs],
    velocityFactors: [...lines, ...terminations].map((part) => part.velocityFactor),
    sourceCard: card('EX', [0, ...port(sourceNode), 0], [1, 0]),
  };
}
