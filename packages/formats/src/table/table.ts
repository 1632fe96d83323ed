import type { Warning } from '@lpda/core';
import { badLine, quoted } from '../errors.js';
import { decimal } from '../text/numbers.js';
import { metres, typedLength } from '../text/quantities.js';
import { gaugeDiameterM, type LengthUnit, lengthUnitOf } from '../text/units.js';
import { type Column, columnOf, type Quantity } from './columns.js';
import { decimalPoints } from './decimal-mark.js';
import { cellOf, elementRows } from './element-rows.js';
import type { Row, Sheet } from './sheet.js';

const LONGEST_NUMBER = 100;
const SIZES: readonly Quantity[] = ['length', 'halfLength', 'diameter', 'radius'];
const DIMENSIONS: readonly Quantity[] = [...SIZES, 'position', 'spacing', 'distance'];
const STATED_UNIT =
  /\b(?:(?:dimensions|measurements|values|units|sizes)(?: are)? in|units?[ :=]) *(\p{L}+)/iu;

const unitIn = (cell = ''): LengthUnit | undefined => lengthUnitOf(cell.replace(/[()[\]]/g, ''));

/** A sheet's element rows, and their cells as numbers. */
export class Table {
  readonly rows: Row[];
  readonly headerLine: number;
  private readonly columns: Column[];
  private readonly withPoint: ReturnType<typeof decimalPoints>;
  private readonly above: readonly Row[];

  constructor(
    { above, header, columns, below, delimiter }: Sheet,
    lengthUnit: LengthUnit | undefined,
    warnings: Warning[],
  ) {
    this.headerLine = header.line;
    this.above = above;
    const dimensions = columns.filter((column) => DIMENSIONS.includes(column.quantity));
    const unitRow = dimensions.some((c) => unitIn(below[0]?.cells[c.index])) ? below[0] : undefined;
    const stated = above.map((row) => unitIn(STATED_UNIT.exec(row.cells.join(' '))?.[1]));
    const fallback = stated.find(Boolean) ?? lengthUnit;
    this.columns = columns.map((column) => ({
      ...column,
      unit: column.unit ?? unitIn(unitRow?.cells[column.index]) ?? fallback,
    }));

    const split = dimensions.find(({ index }) => unitIn(header.cells[index + 1]));
    if (split && this.columns.some((c) => c.index === split.index && c.unit === 'ft')) {
      throw badLine(
        header.line,
        `put the feet and inches of ${quoted(split.heading)} in one cell.`,
      );
    }
    this.rows = elementRows(below.slice(unitRow ? 1 : 0), header, dimensions, warnings);
    const cells = this.rows.flatMap((row) => dimensions.map((c) => row.cells[c.index] ?? ''));
    this.withPoint = decimalPoints(cells, delimiter);
  }

  /** Every column that holds a quantity, from the left. */
  all(...quantities: Quantity[]): Column[] {
    return this.columns.filter((column) => quantities.includes(column.quantity));
  }

  text(row: Row, quantity: Quantity): string | undefined {
    const [column] = this.all(quantity);
    return column && cellOf(row, column);
  }

  number(row: Row, quantity: Quantity): number | undefined {
    const [column] = this.all(quantity);
    return column && this.numberIn(row, column);
  }

  /** A value for the whole array: in a column of its own, or after its label above the header. */
  setting(quantity: Quantity): { value: number; column: Column } | undefined {
    const inColumns = this.all(quantity).flatMap((column) =>
      this.rows.map((row) => ({ row, column })),
    );
    const labelled = this.above.map((row) => ({ row, column: columnOf(row.cells[0], 1) }));
    for (const { row, column } of [...inColumns, ...labelled]) {
      if (column?.quantity !== quantity) continue;
      const value = this.numberIn(row, column);
      if (value !== undefined) return { value, column };
    }
    return undefined;
  }

  private numberIn(row: Row, column: Column): number | undefined {
    const cell = cellOf(row, column);
    if (cell === undefined) return undefined;
    const value = cell.length > LONGEST_NUMBER ? NaN : decimal(this.withPoint(cell, row.line));
    if (!Number.isNaN(value)) return value;
    throw badLine(row.line, `${quoted(column.heading)} is ${quoted(cell)}, which is not a number.`);
  }

  lengthM(row: Row, column: Column | undefined): number | undefined {
    const cell = column && cellOf(row, column);
    if (!column || cell === undefined) return undefined;
    const gauge = (
      column.unit === 'awg' ? /^#?(\d\d?)$/ : /^(?:#(?=\d+$)|(?=\d+ ?awg$))(\d\d?)(?: ?awg)?$/i
    ).exec(cell);
    if (gauge && (column.quantity === 'diameter' || column.quantity === 'radius')) {
      return gaugeDiameterM(Number(gauge[1])) / (column.quantity === 'radius' ? 2 : 1);
    }
    const isLarge = column.unit === 'mm' && !['diameter', 'radius'].includes(column.quantity);
    const length =
      cell.length > LONGEST_NUMBER
        ? undefined
        : typedLength(this.withPoint(cell, row.line, isLarge));
    const unit = length?.unit ?? column.unit;
    if (!length || unit === 'awg') {
      throw badLine(row.line, `${quoted(cell)} under ${quoted(column.heading)} is not a length.`);
    }
    if (unit || length.amount === 0) return metres(length.amount, unit ?? 'm');
    throw badLine(
      this.headerLine,
      `the unit of ${quoted(column.heading)} cannot be told. Put it in the heading, as in ` +
        `${quoted(`${column.heading} (mm)`)}, or give the length unit as an option.`,
    );
  }
}
