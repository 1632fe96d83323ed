export type LengthUnit = 'm' | 'cm' | 'mm' | 'in' | 'ft';

export const METRES: Readonly<Record<LengthUnit, number>> = {
  m: 1,
  cm: 0.01,
  mm: 0.001,
  in: 0.0254,
  ft: 0.3048,
};

const SPELLINGS: readonly [LengthUnit, RegExp][] = [
  ['m', /^(?:m|met(?:er|re)s?)$/],
  ['cm', /^(?:cm|centimet(?:er|re)s?)$/],
  ['mm', /^(?:mm|millimet(?:er|re)s?)$/],
  ['in', /^(?:ins?|inch(?:es)?|["”″]|'')$/],
  ['ft', /^(?:ft|feet|foot|['’′])$/],
];

export function lengthUnitOf(word: string): LengthUnit | undefined {
  const spelled = word.toLowerCase().replace(/\.$/, '');
  return SPELLINGS.find(([, pattern]) => pattern.test(spelled))?.[0];
}

/** The power of ten from a frequency unit to hertz. */
export function frequencyExponentOf(word: string): number | undefined {
  const index = ['hz', 'khz', 'mhz', 'ghz'].indexOf(word.toLowerCase());
  return index < 0 ? undefined : 3 * index;
}

/** American Wire Gauge, by its definition: 36 is 0.005 in, and 39 steps make a ratio of 92. */
export function gaugeDiameterM(gauge: number): number {
  return 0.005 * METRES.in * 92 ** ((36 - gauge) / 39);
}
