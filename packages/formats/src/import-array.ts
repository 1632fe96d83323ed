import { readDesign } from './design/read.js';
import { badInput, checkChoice } from './errors.js';
import type { ImportedArray, ImportOptions } from './import-options.js';
import { readDeck } from './nec/read.js';
import { readTable } from './table/read.js';
import { splitLines } from './text/lines.js';
import { METRES } from './text/units.js';

const NEC_CARD = /^\s*(?:(?:GW|GA|GH|SP)[\s,]*\d|GW\s|(?:GE|CE)\s*$|GE[\s,]+-?\d)/i;
const TOUCHSTONE_OPTIONS = /^\s*#\s*[kmg]?hz\s+[syz]\s/i;

/** Behind a comment or a code fence too, so that the error can name the line that is not JSON. */
function isJson(lines: readonly string[]): boolean {
  const first = lines.find((line) => line.trim()) ?? '';
  return (
    /^\s*(?:\{|\[\s*(?:[{[\]]|$))/.test(first) ||
    lines.some((line) => /^\s*"elements"\s*:/.test(line))
  );
}

/** Opens a NEC deck, an element table or a design file, told apart by content. */
export function importArray(text: string, options: ImportOptions = {}): ImportedArray {
  const { freeSpace, lengthUnit } = options;
  if (lengthUnit != null) checkChoice('lengthUnit', lengthUnit, Object.keys(METRES));
  const lines = splitLines(text);
  if (isJson(lines)) return { array: readDesign(lines), format: 'DESIGN_JSON', warnings: [] };
  if (lines.some((line) => NEC_CARD.test(line))) {
    return { ...readDeck(lines, freeSpace === true), format: 'NEC' };
  }
  if (lines.some((line) => TOUCHSTONE_OPTIONS.test(line))) {
    throw badInput('This is a Touchstone file: it holds a measurement, not an array.');
  }
  return { ...readTable(lines, lengthUnit ?? undefined), format: 'ELEMENTS_CSV' };
}
