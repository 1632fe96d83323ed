export type ErrorCode =
  'BAD_USER_INPUT' | 'UNSUPPORTED_MODEL' | 'LIMIT_EXCEEDED' | 'GOAL_UNREACHABLE' | 'CANCELLED';

/** Every refusal of every lpda package. */
export class LpdaError extends Error {
  override readonly name = 'LpdaError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    /** Facts for programs, such as the `argument` at fault or the `line` of a file. */
    readonly details: Readonly<Record<string, string | number>> = {},
  ) {
    super(message);
  }
}

export function badInput(argument: string, message: string): LpdaError {
  return new LpdaError('BAD_USER_INPUT', message, { argument });
}

/** An `AbortSignal`, or anything with its flag. Long jobs read it between frequencies. */
export interface CancelSignal {
  readonly aborted: boolean;
}

export function throwIfCancelled(signal: CancelSignal | undefined): void {
  if (signal?.aborted) throw new LpdaError('CANCELLED', 'The computation was cancelled.');
}

/** The last line of defence: no NaN or Infinity leaves the package. */
export function requireFinite(values: ArrayLike<number>, frequencyHz: number): void {
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) continue;
    throw new LpdaError(
      'BAD_USER_INPUT',
      `The array has no single solution at ${frequencyHz / 1e6} MHz. ` +
        'Look for two short circuits on one node, or a loop of lines of zero length.',
    );
  }
}
