import { designArray } from '@lpda/geometry';
import { fromDesign } from '../../src/index.ts';
import { fixture } from '../helpers.js';

const vhf = { gain: 8.5, minFrequencyHz: 100e6, maxFrequencyHz: 200e6 };
const regular = designArray(vhf);
const small = designArray({ gain: 8, minFrequencyHz: 140e6, elementCount: 4 });
const upper = (node) => node + 4;

export const DESIGNS = {
  'a shorted stub': regular,
  'an open feeder': designArray({ ...vhf, termination: { kind: 'OPEN' } }),
  'a resistor': designArray({ ...vhf, termination: { kind: 'RESISTOR', ohms: 300 } }),
  'lossy HF wire': designArray({
    tau: 0.88,
    sigma: 0.06,
    minFrequencyHz: 7e6,
    maxFrequencyHz: 14e6,
    diametersM: [0.002],
    conductivitySPerM: 1.4e6,
    referenceOhms: 200,
  }),
  'close spacing': designArray({
    tau: 0.92,
    sigma: 0.015,
    minFrequencyHz: 7e6,
    elementCount: 10,
    diametersM: [0.002],
    feederOhms: 200,
  }),
  microwaves: designArray({ gain: 9.5, minFrequencyHz: 2e9, maxFrequencyHz: 3e9 }),
  'a boom that points backward': {
    ...regular,
    elements: regular.elements.map((e) => ({ ...e, positionM: 3 - e.positionM })),
  },
  'a stack fed at a junction': {
    ...small,
    elements: [...small.elements, ...small.elements.map((e) => ({ ...e, offsetM: -1.5 }))],
    lines: [
      ...small.lines,
      ...small.lines.map((line) => ({ ...line, from: upper(line.from), to: upper(line.to) })),
      { from: 4, to: 9, ohms: 75, transposed: false, lengthM: 1, velocityFactor: 0.66 },
      { from: 8, to: 9, ohms: 75, transposed: false, lengthM: 1, velocityFactor: 0.66 },
    ],
    terminations: [1, 5].map((node) => ({ ...small.terminations[0], node })),
    sourceNode: 9,
  },
};

export const EVERY_FIELD = fromDesign(JSON.parse(fixture('design-v1.json')));
