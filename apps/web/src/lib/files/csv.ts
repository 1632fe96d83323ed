import { csvFormatRows } from 'd3';

export type Table = (string | number)[][];

/** A spreadsheet runs text that starts like a formula, unless an apostrophe comes first. */
function inert(cell: string | number): string {
  return typeof cell === 'string' && /^\s*[=+\-@]/.test(cell) ? `'${cell}` : String(cell);
}

/** The byte-order mark makes Excel read Ω as UTF-8. */
export function csvFile(table: Table): string {
  return `\uFEFF${csvFormatRows(table.map((row) => row.map(inert)))}\n`;
}
