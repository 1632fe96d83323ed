import { badInput, LpdaError } from './errors.js';

/** `min` and `max` are allowed values; `above` and `below` are not. */
export interface NumberRange {
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
  readonly integer?: boolean;
}

function describe({ min, max, above, below, integer }: NumberRange): string {
  const bounds =
    min !== undefined && max !== undefined
      ? [`from ${min} to ${max}`]
      : [
          above !== undefined && `above ${above}`,
          min !== undefined && `at least ${min}`,
          below !== undefined && `below ${below}`,
          max !== undefined && `at most ${max}`,
        ].filter(Boolean);
  return `${integer ? 'a whole number' : 'a finite number'} ${bounds.join(' and ')}`.trim();
}

/** For a long list, whose items' names would take longer to make than to check them. */
export const isWithin = (value: unknown, min: number, max: number): boolean =>
  typeof value === 'number' && value >= min && value <= max;

/** Throws an error that names the argument, its value and the range allowed. */
export function checkNumber(argument: string, value: unknown, range: NumberRange = {}): void {
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = range;
  const fits =
    typeof value === 'number' &&
    value >= min &&
    value <= max &&
    value > above &&
    value < below &&
    (!range.integer || Number.isInteger(value));
  if (fits) return;
  const shown = typeof value === 'string' ? `the text "${value}"` : String(value);
  throw badInput(argument, `${argument} is ${shown}, but must be ${describe(range)}.`);
}

export function checkOptional(argument: string, value: unknown, range: NumberRange): void {
  if (value !== undefined) checkNumber(argument, value, range);
}

export function checkChoice(argument: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw badInput(
    argument,
    `${argument} is ${String(value)}, but must be one of ${choices.join(', ')}.`,
  );
}

export function checkObject(argument: string, value: unknown): void {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return;
  throw badInput(argument, `${argument} is ${String(value)}, but must be an object.`);
}

/** A list of objects, no longer than `limit`. */
export function checkList(argument: string, value: unknown, limit: number): void {
  if (!Array.isArray(value)) throw badInput(argument, `${argument} must be a list.`);
  if (value.length > limit) {
    throw new LpdaError(
      'LIMIT_EXCEEDED',
      `The array has ${value.length} ${argument.replace(/(.*)\.(.*)/, '$2 in $1')}; the solver's limit is ${limit}.`,
      { limit: argument },
    );
  }
  const stray = value.findIndex((item) => typeof item !== 'object' || item === null);
  if (stray >= 0) checkObject(`${argument} ${stray + 1}`, value[stray]);
}

/** In plain JavaScript, a model's name or the API's MHz would otherwise be passed over in silence. */
export function checkOptions(options: object): void {
  if (typeof options !== 'object' || options === null) {
    throw badInput('options', `options is ${options}, but must be an object such as { model }.`);
  }
  const stray = Object.keys(options).find((name) => name.endsWith('MHz'));
  if (stray)
    throw badInput(stray, `${stray} is no option: give ${stray.slice(0, -3)}Hz, in hertz.`);
}
