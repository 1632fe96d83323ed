import { LpdaError } from '@lpda/core';
import type { ExportFormat } from '@lpda/formats';

export const FORMATS = {
  nec: 'NEC',
  s1p: 'TOUCHSTONE',
  snp: 'TOUCHSTONE_MATRIX',
  'cut-list': 'ELEMENTS_CSV',
  'sweep-csv': 'SWEEP_CSV',
  'matrix-csv': 'MATRIX_CSV',
  json: 'DESIGN_JSON',
} as const satisfies Record<string, ExportFormat>;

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
