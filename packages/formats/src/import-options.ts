import type { DipoleArray, Warning } from '@lpda/core';
import type { LengthUnit } from './text/units.js';

export type ImportFormat = 'NEC' | 'ELEMENTS_CSV' | 'DESIGN_JSON';

export interface ImportOptions {
  /** Opens a deck that has ground as if it had none, with a warning. */
  readonly freeSpace?: boolean;
  /** The unit of a table's columns that do not name their own. */
  readonly lengthUnit?: LengthUnit;
}

export interface ImportedArray {
  readonly array: DipoleArray;
  readonly format: ImportFormat;
  /** What was assumed or left out in reading the file. */
  readonly warnings: Warning[];
}
