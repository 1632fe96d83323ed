import Papa from 'papaparse';
import { badInput, badLine } from '../errors.js';
import { plainCharacters } from '../text/lines.js';
import { type Column, columnOf, type Quantity } from './columns.js';

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

export interface Sheet {
  readonly delimiter: string;
  readonly above: readonly Row[];
  readonly header: Row;
  readonly columns: readonly Column[];
  readonly below: readonly Row[];
}

const SPACES = ' ';
const DELIMITERS = ['\t', ';', ',', '|', SPACES];
const MAX_ROWS_ABOVE = 100;
const MAX_COLUMNS = 200;

const NEEDED: Readonly<Record<string, readonly Quantity[]>> = {
  'length or half-length': ['length', 'halfLength'],
  'position or spacing': ['position', 'spacing', 'distance'],
  'diameter or radius': ['diameter', 'radius'],
};

/** The rows that hold anything, and the line of a quote that is never closed. */
function rowsOf(
  text: string,
  delimiter: string,
  preview = 0,
): { rows: Row[]; brokenLine?: number } {
  // Among spaces, a unit in brackets stays with its heading.
  const source =
    delimiter === SPACES ? text.replace(/[ \t]+/g, ' ').replace(/^ | $| (?=[([])/gm, '') : text;
  const { data, errors } = Papa.parse<string[]>(source, { delimiter, newline: '\n', preview });
  let next = 1;
  const rows = data.map((cells) => {
    const line = next;
    next += cells.join('').split('\n').length;
    return { cells: cells.map((cell) => plainCharacters(cell).trim()), line };
  });
  const brokenLine = errors.length > 0 ? (rows[errors[0].row ?? 0]?.line ?? 1) : undefined;
  return { rows: rows.filter((row) => row.cells.some(Boolean)), brokenLine };
}

function columnsOf({ cells }: Row): Column[] {
  return cells.slice(0, MAX_COLUMNS).flatMap((cell, index) => columnOf(cell, index) ?? []);
}

function missingFrom(columns: readonly Column[]): string[] {
  return Object.keys(NEEDED).filter(
    (key) => !columns.some((c) => NEEDED[key].includes(c.quantity)),
  );
}

/** Finds the header row, and with it the delimiter: the one under which the header makes sense. */
export function readSheet(lines: readonly string[]): Sheet {
  const text = lines.join('\n');
  let nearest: { line: number; missing: string[] } | undefined;
  for (const delimiter of DELIMITERS) {
    for (const [index, header] of rowsOf(text, delimiter, MAX_ROWS_ABOVE).rows.entries()) {
      const columns = columnsOf(header);
      const missing = missingFrom(columns);
      if (missing.length === 0) {
        const { rows, brokenLine } = rowsOf(text, delimiter);
        if (brokenLine) throw badLine(brokenLine, 'a quoted cell is not closed where it ends.');
        const [above, below] = [rows.slice(0, index), rows.slice(index + 1)];
        return { delimiter, above, header, columns, below };
      }
      if (missing.length === 1) nearest ??= { line: header.line, missing };
    }
  }
  const example = 'such as "Length (mm), Position (mm), Diameter (mm)"';
  if (nearest) {
    throw badLine(
      nearest.line,
      `the table has no ${nearest.missing[0]}. It needs a header ${example}.`,
    );
  }
  throw badInput(`The file is not a NEC deck, a design file, or a table with a header ${example}.`);
}
