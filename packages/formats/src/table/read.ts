import type { DipoleArray, Warning } from '@lpda/core';
import { assumedBandHz } from '../assumed-design.js';
import { checkImported } from '../check-imported.js';
import { quoted, warningAt } from '../errors.js';
import { rounded, shifted } from '../text/numbers.js';
import type { LengthUnit } from '../text/units.js';
import type { Quantity } from './columns.js';
import { restoredText } from './csv.js';
import { elementsOf } from './elements.js';
import { feedOf } from './feed.js';
import { readSheet } from './sheet.js';
import { Table } from './table.js';

function frequencyHz(table: Table, quantity: Quantity): number | undefined {
  const setting = table.setting(quantity);
  return setting && shifted(setting.value, setting.column.exponent ?? 6);
}

export function readTable(
  lines: readonly string[],
  lengthUnit: LengthUnit | undefined,
): { array: DipoleArray; warnings: Warning[] } {
  const warnings: Warning[] = [];
  const table = new Table(readSheet(lines), lengthUnit, warnings);
  const { rows } = table;
  const elements = elementsOf(table, warnings);
  // Carrel's rules need sound elements to work on.
  const bare = { lines: [], sourceNode: 1, minFrequencyHz: 1, maxFrequencyHz: 1, referenceOhms: 1 };
  checkImported({ ...bare, elements }, (_, index) => rows[index].line);

  const assumed: string[] = [];
  const statedOhms = table.setting('reference')?.value;
  const referenceOhms = statedOhms ?? 50;
  const feed = feedOf(table, elements, referenceOhms, assumed);
  const [lowHz, highHz] = [frequencyHz(table, 'minFrequency'), frequencyHz(table, 'maxFrequency')];
  const [carrelLowHz, carrelHighHz] = assumedBandHz(elements);
  const minFrequencyHz = lowHz ?? Math.min(carrelLowHz, highHz ?? Infinity);
  const maxFrequencyHz = highHz ?? Math.max(carrelHighHz, minFrequencyHz);
  if (lowHz === undefined || highHz === undefined) {
    assumed.push(
      `a band of ${rounded(minFrequencyHz / 1e6)} to ${rounded(maxFrequencyHz / 1e6)} MHz`,
    );
  }
  if (statedOhms === undefined) assumed.push('a 50 Ω reference');
  if (assumed.length > 0) {
    const message = `For what the table leaves out, lpda followed Carrel's rules and assumed ${assumed.join(', ')}.`;
    warnings.push({ code: 'DEFAULTS_ASSUMED', message });
  }
  const omitted = table.text(rows[0], 'omitted');
  if (omitted) {
    const message =
      `the array had parts that a table cannot hold (${quoted(omitted)}), so its results will ` +
      'differ. Open its design file instead.';
    warnings.push(warningAt('PARTS_OMITTED', rows[0].line, message));
  }

  // A name on every row is the element's, not the array's.
  const names = rows.flatMap((row) => table.text(row, 'name') ?? []);
  const array: DipoleArray = {
    ...(names.length === 1 && { name: restoredText(names[0]) }),
    elements,
    ...feed,
    minFrequencyHz,
    maxFrequencyHz,
    referenceOhms,
  };
  checkImported(array, (part, index) => {
    const node = part === 'line' ? feed.lines[index].to : feed.terminations?.[index].node;
    return node && rows[node - 1].line;
  });
  return { array, warnings };
}
