import { type ArrayElement, LpdaError, type Warning } from '@lpda/core';
import { badLine, quoted, warningAt } from '../errors.js';
import { rounded } from '../text/numbers.js';
import type { Column } from './columns.js';
import type { Row } from './sheet.js';
import type { Table } from './table.js';

/** Two columns for one dimension may differ by their rounding. */
const AGREEMENT = 0.01;

function required(table: Table, row: Row, column: Column): number {
  const lengthM = table.lengthM(row, column);
  if (lengthM !== undefined) return lengthM;
  throw badLine(row.line, `the cell under ${quoted(column.heading)} is empty.`);
}

function sizesM(table: Table, column: Column): number[] {
  const factor = column.quantity === 'halfLength' || column.quantity === 'radius' ? 2 : 1;
  return table.rows.map((row) => factor * required(table, row, column));
}

/** A spacing belongs to the gap before its row or after it. The empty cell at one end tells. */
function positionsFromSpacings(table: Table, column: Column): number[] {
  const { rows, headerLine } = table;
  const [first, last] = [rows[0], rows[rows.length - 1]].map((row) => table.lengthM(row, column));
  const saysNext = /\bnext\b/.test(column.words);
  const saysPrevious = /\b(?:prev|preced)/.test(column.words);
  if (first && last && !saysNext && !saysPrevious) {
    throw badLine(
      headerLine,
      `${quoted(column.heading)} may be to the next element or from the one before. ` +
        'Leave its first or its last cell empty.',
    );
  }
  const toNext = first && last ? saysNext : !last;
  const positions = [0];
  for (const row of toNext ? rows.slice(0, -1) : rows.slice(1)) {
    const spacingM = required(table, row, column);
    if (spacingM < 0) throw badLine(row.line, 'a spacing cannot be negative.');
    positions.push(rounded(positions[positions.length - 1] + spacingM, 14));
  }
  return positions;
}

function positionsM(table: Table, column: Column): number[] {
  if (column.quantity === 'spacing') return positionsFromSpacings(table, column);
  const positions = table.rows.map((row, k) =>
    k === 0 ? (table.lengthM(row, column) ?? 0) : required(table, row, column),
  );
  // Gaps shrink with the elements, so a "distance" that rises from 0 as they shorten is a position.
  const rises = positions.every((position, k) => k === 0 || position > positions[k - 1]);
  const [lengths] = table.all('length', 'halfLength').map((c) => sizesM(table, c));
  if (column.quantity === 'position' || (rises && lengths[0] > lengths[lengths.length - 1])) {
    return positions;
  }
  throw badLine(table.headerLine, `rename ${quoted(column.heading)} to Position or Spacing.`);
}

/** The first column's values, with a warning where another column says something else. */
function agreed(
  table: Table,
  [column, ...others]: readonly Column[],
  read: (table: Table, column: Column) => number[],
  warnings: Warning[],
  compared = (values: number[]): number[] => values,
): number[] {
  const values = read(table, column);
  for (const other of others) {
    let theirs: number[];
    try {
      theirs = compared(read(table, other));
    } catch (error) {
      if (!(error instanceof LpdaError)) throw error;
      const message = `${quoted(other.heading)} was not read; ${quoted(column.heading)} was.`;
      warnings.push(warningAt('COLUMN_IGNORED', table.headerLine, message));
      continue;
    }
    const k = compared(values).findIndex(
      (v, n) => Math.abs(theirs[n] - v) > AGREEMENT * Math.abs(v),
    );
    if (k < 0) continue;
    const message = `${quoted(other.heading)} disagrees with ${quoted(column.heading)}, which was used.`;
    warnings.push(warningAt('COLUMNS_DISAGREE', table.rows[k].line, message));
  }
  return values;
}

const gaps = (positions: number[]): number[] =>
  positions.map((position, k) => Math.abs(position - positions[Math.max(0, k - 1)]));

export function elementsOf(table: Table, warnings: Warning[]): ArrayElement[] {
  const lengths = agreed(
    table,
    [...table.all('length'), ...table.all('halfLength')],
    sizesM,
    warnings,
  );
  const diameters = agreed(table, table.all('diameter', 'radius'), sizesM, warnings);
  const places = [...table.all('position'), ...table.all('spacing'), ...table.all('distance')];
  const positions = agreed(table, places, positionsM, warnings, gaps);
  return table.rows.map((row, k) => {
    const offsetM = table.lengthM(row, table.all('offset')[0]);
    const conductivitySPerM = table.number(row, 'conductivity');
    return {
      lengthM: lengths[k],
      diameterM: diameters[k],
      positionM: positions[k],
      ...(offsetM && { offsetM }),
      ...(conductivitySPerM !== undefined && { conductivitySPerM }),
    };
  });
}
