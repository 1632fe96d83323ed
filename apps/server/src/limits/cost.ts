import type { Session } from '../context.js';

/** What a field will cost, told before anything is solved. */
export interface Cost {
  readonly ms?: number;
  /** How many items the field returns, if it is a list. */
  readonly items?: number;
  /** A stand-in for the costliest of its results, on which its subfields are costed. */
  readonly result?: unknown;
}

export type CostFunction<Source = never, Args = never> = (
  source: Source,
  args: Args,
  session: Session,
) => Cost | Promise<Cost>;

/** A field's `extensions`. A field without one is free, and hands its source to its subfields. */
export function costing<Source, Args = object>(
  cost: CostFunction<Source, Args>,
): { cost: CostFunction } {
  return { cost };
}
