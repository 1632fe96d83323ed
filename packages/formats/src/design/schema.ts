import * as z from 'zod/mini';

export const DESIGN_VERSION = 1;

// Only the shape is checked here. Core's checkArray knows the ranges.
const number = z.number();
const optionalNumber = z.nullish(number);

const element = z.strictObject({
  lengthM: number,
  diameterM: number,
  positionM: number,
  offsetM: optionalNumber,
  conductivitySPerM: optionalNumber,
});

const line = z.strictObject({
  from: number,
  to: number,
  ohms: number,
  transposed: z.nullish(z.boolean()),
  lengthM: optionalNumber,
  velocityFactor: optionalNumber,
});

const termination = z.strictObject({
  node: number,
  kind: z.enum(['OPEN', 'SHORT', 'RESISTOR']),
  stubLengthM: optionalNumber,
  stubOhms: optionalNumber,
  velocityFactor: optionalNumber,
  ohms: optionalNumber,
  reactanceOhms: optionalNumber,
});

const load = z.strictObject({
  element: number,
  kind: z.enum(['SERIES', 'PARALLEL']),
  ohms: optionalNumber,
  henries: optionalNumber,
  farads: optionalNumber,
  reactanceOhms: optionalNumber,
});

export const designSchema = z.strictObject({
  version: z.nullish(z.literal(DESIGN_VERSION)),
  name: z.nullish(z.string()),
  notes: z.nullish(z.string()),
  elements: z.array(element),
  lines: z.nullish(z.array(line)),
  terminations: z.nullish(z.array(termination)),
  loads: z.nullish(z.array(load)),
  sourceNode: optionalNumber,
  minFrequencyMHz: number,
  maxFrequencyMHz: number,
  referenceOhms: optionalNumber,
});
