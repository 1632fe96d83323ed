import type { DipoleArray, Warning } from '@lpda/core';
export function readDeck(_l: string[], _f: boolean): { array: DipoleArray; warnings: Warning[] } {
  throw new Error('not built yet');
}
