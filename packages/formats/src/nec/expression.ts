import { badLine, errorAt, quoted } from '../errors.js';
import { UNSIGNED } from '../text/numbers.js';
import { gaugeDiameterM } from '../text/units.js';
import { CONSTANTS, FUNCTIONS } from './vocabulary.js';

export type Symbols = ReadonlyMap<string, number>;

const MAX_DEPTH = 64;
export const NAME = String.raw`[\p{L}_][\p{L}\d_]*`;
const TOKEN = new RegExp(String.raw`${UNSIGNED}|#\d+|${NAME}|\S`, 'gu');

const isNumber = (token: string): boolean => /^\.?\d/.test(token);

/** Recursive descent over 4nec2's arithmetic. As in BASIC, −2^2 is −4 and 2^3^2 is 64. */
export function evaluate(text: string, symbols: Symbols, line: number): number {
  // Fortran writes the exponent of a double with a D.
  const source = text.toLowerCase().replace(/^([+-]?[\d.]+)d([+-]?\d+)$/, '$1e$2');
  const tokens = source.match(TOKEN) ?? [];
  let at = 0;

  function fail(cause: string): never {
    throw badLine(line, `${quoted(text.trim())} cannot be evaluated: ${cause}.`);
  }

  function take(...choices: string[]): string | undefined {
    return choices.includes(tokens[at]) ? tokens[at++] : undefined;
  }

  function sum(depth: number): number {
    if (depth > MAX_DEPTH) {
      throw errorAt('LIMIT_EXCEEDED', line, `an expression is nested over ${MAX_DEPTH} deep.`);
    }
    let value = product(depth);
    for (let sign; (sign = take('+', '-'));) value += (sign === '+' ? 1 : -1) * product(depth);
    return value;
  }

  function product(depth: number): number {
    let value = signs() * power(depth);
    for (let operator; (operator = take('*', '/'));) {
      const operand = signs() * power(depth);
      value = operator === '*' ? value * operand : value / operand;
    }
    return value;
  }

  function signs(): number {
    let sign = 1;
    for (let next; (next = take('+', '-'));) sign *= next === '-' ? -1 : 1;
    return sign;
  }

  function power(depth: number): number {
    let value = atom(depth);
    while (take('^')) value **= signs() * atom(depth);
    return value;
  }

  function bracketed(depth: number): number {
    const value = sum(depth + 1);
    return take(')') ? value : fail('a bracket is not closed');
  }

  /** In `2m` the m is metres, even where the deck has a symbol of that name. */
  function unit(): number {
    return CONSTANTS.has(tokens[at]) ? CONSTANTS.get(tokens[at++])! : 1;
  }

  function atom(depth: number): number {
    const token = tokens[at++] ?? fail('a value is missing');
    if (token === '(') return bracketed(depth) * unit();
    if (isNumber(token)) {
      // 1/2in is half an inch, not one over two inches.
      const isFraction = tokens[at - 2] === '/' && isNumber(tokens[at - 3] ?? '');
      return isFraction ? Number(token) / unit() : Number(token) * unit();
    }
    if (/^#\d/.test(token)) {
      const gauge = /^#0+$/.test(token) ? 2 - token.length : Number(token.slice(1));
      return gaugeDiameterM(gauge) / 2;
    }
    const apply = FUNCTIONS.get(token);
    if (apply && take('(')) return apply(bracketed(depth));
    const value = symbols.get(token) ?? CONSTANTS.get(token);
    if (value !== undefined) return value;
    return fail(`${quoted(token)} is not a number, or a symbol that an earlier SY card defines`);
  }

  const value = sum(0);
  if (at < tokens.length) fail(`${quoted(tokens[at])} is out of place`);
  return Number.isFinite(value) ? value : fail('it has no finite value');
}
