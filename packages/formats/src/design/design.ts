import {
  type ArrayElement,
  checkArray,
  checkNumber,
  type DipoleArray,
  type Line,
  type Load,
  type Termination,
} from '@lpda/core';
import { hertz, megahertz } from '../text/numbers.js';
import { DESIGN_VERSION } from './schema.js';
import { checkShape } from './shape.js';

/** The content of a design file. */
export interface Design {
  readonly version: 1;
  readonly name?: string;
  readonly notes?: string;
  readonly elements: readonly ArrayElement[];
  readonly lines: readonly Line[];
  readonly terminations: readonly Termination[];
  readonly loads: readonly Load[];
  readonly sourceNode: number;
  readonly minFrequencyMHz: number;
  readonly maxFrequencyMHz: number;
  readonly referenceOhms: number;
}

type WithoutNulls<T> = { [Key in keyof T]: Exclude<T[Key], null> };

function withoutNulls<T extends object>(fields: T): WithoutNulls<T> {
  const present = Object.entries(fields).filter(([, value]) => value != null);
  return Object.fromEntries(present) as WithoutNulls<T>;
}

export function toDesign(array: DipoleArray): Design {
  checkArray(array);
  return withoutNulls({
    version: DESIGN_VERSION,
    name: array.name,
    notes: array.notes,
    elements: array.elements.map(withoutNulls),
    lines: array.lines.map(withoutNulls),
    terminations: (array.terminations ?? []).map(withoutNulls),
    loads: (array.loads ?? []).map(withoutNulls),
    sourceNode: array.sourceNode,
    minFrequencyMHz: megahertz(array.minFrequencyHz),
    maxFrequencyMHz: megahertz(array.maxFrequencyHz),
    referenceOhms: array.referenceOhms,
  } as const);
}

/** The array that a design describes, before core has checked its ranges. */
export function uncheckedArray(value: unknown): DipoleArray {
  const design = checkShape(value);
  checkNumber('minFrequencyMHz', design.minFrequencyMHz, { above: 0 });
  checkNumber('maxFrequencyMHz', design.maxFrequencyMHz, { min: design.minFrequencyMHz });
  return withoutNulls({
    name: design.name,
    notes: design.notes,
    elements: design.elements.map(withoutNulls),
    lines: (design.lines ?? []).map((line) =>
      withoutNulls({ ...line, transposed: line.transposed ?? true }),
    ),
    terminations: design.terminations?.length ? design.terminations.map(withoutNulls) : undefined,
    loads: design.loads?.length ? design.loads.map(withoutNulls) : undefined,
    sourceNode: design.sourceNode ?? design.elements.length,
    minFrequencyHz: hertz(design.minFrequencyMHz),
    maxFrequencyHz: hertz(design.maxFrequencyMHz),
    referenceOhms: design.referenceOhms ?? 50,
  });
}

/** Checks a design and fills in its defaults. An optional field may be null. */
export function fromDesign(value: unknown): DipoleArray {
  const array = uncheckedArray(value);
  checkArray(array);
  return array;
}
