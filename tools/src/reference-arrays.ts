import type { Complex, DipoleArray } from '@lpda/core';
import { designArray } from '@lpda/geometry';
import { readFileSync } from 'node:fs';

/** An array with nec2c's converged answers at 25 frequencies in equal ratios. */
export interface ReferenceArray {
  readonly name: string;
  readonly array: DipoleArray;
  readonly points: {
    frequencyHz: number;
    inputImpedance: Complex;
    gainDbi: number;
    rearDbi: number;
  }[];
}

type Case = Record<'tau' | 'sigma' | 'elementCount' | 'lengthToDiameter' | 'feederOhms', number> &
  Record<'frequencyMHz' | 'gainDbi' | 'rearGainDbi', number[]> & { inputImpedance: number[][] };

const FILE = new URL('../../packages/core/test/fixtures/arrays-nec2c.json', import.meta.url);

export function referenceArrays(): ReferenceArray[] {
  return JSON.parse(readFileSync(FILE, 'utf8')).cases.map((row: Case) => {
    const { tau, sigma, elementCount, lengthToDiameter, feederOhms } = row;
    const [low, high] = [row.frequencyMHz[0], row.frequencyMHz[row.frequencyMHz.length - 1]];
    return {
      name: `${row.elementCount} elements, ${low}–${high} MHz`,
      array: designArray({
        tau,
        sigma,
        elementCount,
        lengthToDiameter,
        feederOhms,
        minFrequencyHz: low * 1e6,
        maxFrequencyHz: high * 1e6,
      }),
      points: row.frequencyMHz.map((megahertz, k) => ({
        frequencyHz: megahertz * 1e6,
        inputImpedance: { re: row.inputImpedance[k][0], im: row.inputImpedance[k][1] },
        gainDbi: row.gainDbi[k],
        rearDbi: row.rearGainDbi[k],
      })),
    };
  });
}
