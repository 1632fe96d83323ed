import Papa from 'papaparse';

export type Cell = string | number | null | undefined;

/**
 * A spreadsheet runs a cell that starts with = + - or @, unless an apostrophe comes first. One
 * that splits on another separator than ours starts a new cell there, so those are guarded too.
 */
function inert(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')
    .trim()
    .replace(/(^|[,;])(?=[\s"]*[=+\-@])/g, "$1'");
}

/** Takes off the guards of `inert`. */
export function restoredText(text: string): string {
  return text.replace(/(^|[,;])'(?=[\s"]*[=+\-@])/g, '$1');
}

export function writeCsv(rows: readonly (readonly Cell[])[]): string {
  const cells = rows.map((row) => row.map((c) => (typeof c === 'string' ? inert(c) : (c ?? ''))));
  return `${Papa.unparse(cells, { newline: '\n' })}\n`;
}
