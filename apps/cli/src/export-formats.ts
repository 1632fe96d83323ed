import { type DipoleArray, LpdaError } from '@lpda/core';
import { type ExportFormat, fileExtension } from '@lpda/formats';

export const FORMATS = {
  nec: 'NEC',
  s1p: 'TOUCHSTONE',
  snp: 'TOUCHSTONE_MATRIX',
  'cut-list': 'ELEMENTS_CSV',
  'sweep-csv': 'SWEEP_CSV',
  'matrix-csv': 'MATRIX_CSV',
  json: 'DESIGN_JSON',
} as const satisfies Record<string, ExportFormat>;

/** Other tools learn a Touchstone file's number of ports from its name alone. */
export function checkPorts(
  path: string | undefined,
  array: DipoleArray,
  format: ExportFormat,
): void {
  const [given] = /\.s\d+p$/i.exec(path ?? '') ?? [];
  const right = fileExtension(array, format);
  if (!given || given.toLowerCase() === right) return;
  throw new LpdaError(
    'BAD_USER_INPUT',
    `${path} would hold a ${right} file. End its name in that.`,
  );
}

export function formatOfPath(path: string): ExportFormat {
  const extension = /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '';
  if (extension === 'csv') return 'ELEMENTS_CSV';
  if (Object.hasOwn(FORMATS, extension)) return FORMATS[extension as keyof typeof FORMATS];
  if (/^s\d+p$/.test(extension)) return 'TOUCHSTONE_MATRIX';
  throw new LpdaError(
    'BAD_USER_INPUT',
    `Cannot tell a format from the name ${path}: end it in .json, .nec, .csv, .s1p or .sNp.`,
  );
}
