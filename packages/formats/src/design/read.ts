import { type DipoleArray, LpdaError } from '@lpda/core';
import { checkImported } from '../check-imported.js';
import { uncheckedArray } from './design.js';
import { locateFields } from './locate.js';

export function readDesign(lines: readonly string[]): DipoleArray {
  const fieldLines = locateFields(lines);
  try {
    const array = uncheckedArray(JSON.parse(lines.join('\n')));
    checkImported(array, (part, index) => fieldLines.get(`${part}s[${index}]`));
    return array;
  } catch (error) {
    if (!(error instanceof LpdaError) || error.details.line) throw error;
    // A missing field is blamed on the object that lacks it.
    const field = String(error.details.argument);
    const line = fieldLines.get(field) ?? fieldLines.get(field.replace(/\.\w+$/, ''));
    if (!line) throw error;
    throw new LpdaError(error.code, `Line ${line}: ${error.message}`, { ...error.details, line });
  }
}
