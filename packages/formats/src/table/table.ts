import { badLine, errorAt, quoted } from '../errors.js';
import { decimal } from '../text/numbers.js';
import { metres, typedLength } from '../text/quantities.js';
import { gaugeDiameterM, type LengthUnit, lengthUnitOf } from '../text/units.js';
import type { Column, Quantity } from './columns.js';
import { decimalPoints } from './decimal-mark.js';
import type { Row, Sheet } from './sheet.js';

const MAX_ROWS = 1000;
const LONGEST_NUMBER = 100;
const SIZES: readonly Quantity[] = ['length', 'halfLength', 'diameter', 'radius'];
const DIMENSIONS: readonly Quantity[] = [...SIZES, 'position', 'spacing', 'distance'];
const BLANK = /^(?:-*|—|n\/?a|none)$/i;
const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|summe|average|mean|boom length)\b/i;
const STATED_UNIT =
  /\b(?:(?:dimensions|measurements|values|units|sizes)(?: are)? in|units?[ :=]) *(\p{L}+)/iu;

const unitIn = (cell = ''): LengthUnit | undefined => lengthUnitOf(cell.replace(/[()[\]]/g, ''));

/** A sheet's element rows, and their cells as numbers. */
export class Table {
  readonly rows: Row[];
  readonly headerLine: number;
  private readonly columns: Column[];
  private readonly withPoint: (cell: string, line: number) => string;

  constructor({ above, header, columns, below, delimiter }: Sheet, lengthUnit?: LengthUnit) {
    this.headerLine = header.line;
    const dimensions = columns.filter((column) => DIMENSIONS.includes(column.quantity));
    const unitRow = dimensions.some((c) => unitIn(below[0]?.cells[c.index])) ? below[0] : undefined;
    const stated = above.map((row) => unitIn(STATED_UNIT.exec(row.cells.join(' '))?.[1]));
    const fallback = stated.find(Boolean) ?? lengthUnit;
    this.columns = columns.map((column) => ({
      ...column,
      unit: column.unit ?? unitIn(unitRow?.cells[column.index]) ?? fallback,
    }));

    const isElement = ({ cells }: Row): boolean =>
      dimensions.some(
        ({ index, heading }) => !BLANK.test(cells[index] ?? '') && cells[index] !== heading,
      ) &&
      !SUMMARY.test(cells.find(Boolean)!) &&
      !isRemark(cells);
    this.rows = below.filter((row) => row !== unitRow && isElement(row));
    if (this.rows.length === 0) throw badLine(header.line, 'the table has no rows of elements.');
    if (this.rows.length > MAX_ROWS) {
      const { line } = this.rows[MAX_ROWS];
      throw errorAt('LIMIT_EXCEEDED', line, `the table passes the limit of ${MAX_ROWS} elements.`);
    }
    const long = this.rows.find(({ cells }) => cells.slice(header.cells.length).some(Boolean));
    if (long) {
      throw badLine(
        long.line,
        'the row has more cells than the header. Is a comma a decimal mark?',
      );
    }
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
    const cell = this.text(row, quantity);
    if (cell === undefined) return undefined;
    const value = cell.length > LONGEST_NUMBER ? NaN : decimal(this.withPoint(cell, row.line));
    if (!Number.isNaN(value)) return value;
    const [{ heading }] = this.all(quantity);
    throw badLine(row.line, `${quoted(cell)} under ${quoted(heading)} is not a number.`);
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
    const length =
      cell.length > LONGEST_NUMBER ? undefined : typedLength(this.withPoint(cell, row.line));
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

function cellOf(row: Row, column: Column): string | undefined {
  const cell = row.cells[column.index] ?? '';
  return BLANK.test(cell) ? undefined : cell;
}

/** A line of prose, or one that is commented out. */
function isRemark(cells: readonly string[]): boolean {
  const [first, ...rest] = cells.filter(Boolean);
  if (/^#(?!\d+$)./.test(first)) return true;
  return /^\p{L}{3}/u.test(first) && !rest.some((cell) => /^[-+.]?\d/.test(cell));
}
