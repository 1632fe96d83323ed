import type { Warning } from '@lpda/core';
import { badLine, errorAt, quoted, warningAt } from '../errors.js';
import type { Column } from './columns.js';
import type { Row } from './sheet.js';

const MAX_ROWS = 1000;
const BLANK = /^(?:-*|—|n\/?a|none)$/i;
const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|summe|average|mean|boom length)\b/i;

export function cellOf(row: Row, column: Column): string | undefined {
  const cell = row.cells[column.index] ?? '';
  return BLANK.test(cell) ? undefined : cell;
}

/** A line of prose, or a row that is commented out, but not one that starts with #REF! or #1. */
function isRemark([first, ...rest]: readonly string[]): boolean {
  if (/^#(?: |\p{L}\p{Ll})/u.test(first) && !/^# ?\d+$/.test(first)) return true;
  return /^\p{L}{3}/u.test(first) && !rest.some((cell) => /^[-+.]?\d|^#/.test(cell));
}

/** The rows that describe elements, without totals, remarks and repeated headers. */
export function elementRows(
  rows: readonly Row[],
  header: Row,
  dimensions: readonly Column[],
  warnings: Warning[],
): Row[] {
  const kept: Row[] = [];
  let skipped: Row | undefined;
  for (const row of rows) {
    const filled = row.cells.filter(Boolean);
    const sizes = dimensions.filter((c) => (cellOf(row, c) ?? c.heading) !== c.heading);
    if (sizes.length === 0 || SUMMARY.test(filled[0])) continue;
    if (isRemark(filled)) {
      if (sizes.length > 1) skipped ??= row;
    } else if (row.cells.slice(header.cells.length).some(Boolean)) {
      throw badLine(row.line, 'the row has more cells than the header. Is a comma a decimal mark?');
    } else if (kept.push(row) > MAX_ROWS) {
      throw errorAt(
        'LIMIT_EXCEEDED',
        row.line,
        `the table passes the limit of ${MAX_ROWS} elements.`,
      );
    }
  }
  if (kept.length === 0) throw badLine(header.line, 'the table has no rows of elements.');
  if (skipped) {
    const message = `${quoted(skipped.cells.join(' '))} was read as a remark, not as an element.`;
    warnings.push(warningAt('ROW_SKIPPED', skipped.line, message));
  }
  return kept;
}
