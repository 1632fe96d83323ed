import { parseBand } from '@lpda/formats';
import type { Goal } from '../state/saved-state';
import { type LengthUnit, parseLengthIn } from '../text/lengths';
import { parseNumber, significant } from '../text/numbers';

/** How a value is shown in a text box, and read back. `parse` throws a message fit for the user. */
export interface Codec<Value> {
  format(value: Value): string;
  parse(text: string): Value;
}

export const NUMBER: Codec<number> = {
  format: (value) => String(significant(value, 6)),
  parse: parseNumber,
};

export const WHOLE_NUMBER: Codec<number> = {
  format: String,
  parse(text) {
    const value = parseNumber(text);
    if (Number.isInteger(value) && Math.abs(value) < 1e9) return value;
    throw new Error(`“${text}” is not a whole number below a billion.`);
  },
};

export function lengthCodec(unit: LengthUnit): Codec<number> {
  return {
    format: (metres) => NUMBER.format(metres / unit.metres),
    parse: (text) => parseLengthIn(text, unit),
  };
}

export function listCodec<Item>(item: Codec<Item>): Codec<Item[]> {
  return {
    format: (items) => items.map(item.format).join(', '),
    parse(text) {
      if (/\d,\d/.test(text)) {
        throw new Error('Put a space after each comma, and write decimals with a point.');
      }
      return text
        .split(/[,;]/)
        .filter((part) => part.trim())
        .map(item.parse);
    },
  };
}

export const BAND: Codec<NonNullable<Goal['subBands']>[number]> = {
  format: (band) => `${band.minFrequencyMHz}-${band.maxFrequencyMHz}`,
  parse(text) {
    const [minFrequencyMHz, maxFrequencyMHz] = parseBand(text).map((hertz) => hertz / 1e6);
    return { minFrequencyMHz, maxFrequencyMHz };
  },
};
