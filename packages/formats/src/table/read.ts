import type { DipoleArray, Warning } from '@lpda/core';
export function readTable(_l: string[], _f?: string): { array: DipoleArray; warnings: Warning[] } {
  throw new Error('not built yet');
}
