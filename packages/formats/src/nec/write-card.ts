import { rounded } from '../text/numbers.js';

const COLUMNS = 80;
const MOST_DIGITS = 12;

function figure(value: number, digits: number): string {
  const exact = rounded(value, digits);
  const [plain, exponential] = [String(exact), exact.toExponential().replace('e+', 'e')];
  return (plain.length <= exponential.length + 3 ? plain : exponential).toUpperCase();
}

/** A card with as many digits as its columns hold. */
export function card(
  name: string,
  integers: readonly number[],
  reals: readonly number[] = [],
): string {
  for (let digits = MOST_DIGITS; ; digits--) {
    const text = [name, ...integers, ...reals.map((value) => figure(value, digits))].join(' ');
    if (text.length <= COLUMNS) return text;
  }
}
