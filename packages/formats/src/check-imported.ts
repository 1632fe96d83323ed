import { checkArray, type DipoleArray, LpdaError } from '@lpda/core';

export type Part = 'element' | 'line' | 'termination' | 'load';

/** Core's check of an array, with the line of the file that the faulty part came from. */
export function checkImported(
  array: DipoleArray,
  lineOf: (part: Part, index: number) => number | undefined,
): void {
  try {
    checkArray(array);
  } catch (error) {
    if (!(error instanceof LpdaError)) throw error;
    const named = /^(element|line|termination|load)(?:s \d+ and)? (\d+)/i.exec(error.message);
    const line = named && lineOf(named[1].toLowerCase() as Part, Number(named[2]) - 1);
    if (!line) throw error;
    throw new LpdaError(error.code, `Line ${line}: ${error.message}`, { ...error.details, line });
  }
}
