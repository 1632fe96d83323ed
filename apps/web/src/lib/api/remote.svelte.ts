import { untrack } from 'svelte';
import { connection } from './connection.svelte';
import { asFailure, type Failure } from './failure';
import { NewestOnly } from './newest-only';

const GRACE_MS = 120;
const OVERDUE_MS = 250;

/** How many values are waiting for the server. */
export const activity = $state({ pending: 0 });

// Counted outside reactive state, because an effect's teardown reads that as it was before the update.
// eslint-disable-next-line svelte/prefer-svelte-reactivity
const waiting = new Set<NewestOnly>();

export interface Remote<Value> {
  /** The last good value, whatever has happened since. */
  readonly last: Value | undefined;
  /** The last good value, unless the server has refused the present input. */
  readonly answer: Value | undefined;
  readonly failure: Failure | undefined;
  readonly pending: boolean;
  /** Whether `last` belongs to an earlier input. */
  readonly stale: boolean;
  /** Stale for long enough to show it: dimming for a quick answer would only flicker. */
  readonly overdue: boolean;
  retry(): void;
}

/**
 * A value that follows a reactive, JSON-shaped input. It lives as long as its component.
 * `atOnce` may give the value without asking the server.
 */
export function remote<Input, Value>(
  input: () => Input | null | undefined,
  load: (input: Input, signal: AbortSignal) => Promise<Value>,
  atOnce?: (input: Input) => Value | undefined,
): Remote<Value> {
  let last = $state.raw<Value>();
  let failure = $state.raw<Failure>();
  let pending = $state(false);
  let late = $state(false);
  let newest: Input | null | undefined;
  const queue = new NewestOnly(GRACE_MS);
  const key = $derived(JSON.stringify(input()));

  function setPending(value: boolean): void {
    if (value) waiting.add(queue);
    else waiting.delete(queue);
    activity.pending = waiting.size;
    pending = value;
  }

  function refresh(): void {
    const asked = (newest = input());
    const known = asked ? atOnce?.(asked) : undefined;
    setPending(Boolean(asked) && !known);
    if (!asked || known) {
      queue.cancel();
      [last, failure] = [known, undefined];
      return;
    }
    queue.submit(async (signal) => {
      try {
        const value = await load(asked, signal);
        if (!signal.aborted) [last, failure] = [value, undefined];
      } catch (error) {
        if (!signal.aborted && asked === newest) failure = asFailure(error);
      }
      if (!signal.aborted && asked === newest) setPending(false);
    });
  }

  $effect.pre(() => {
    void key;
    untrack(refresh);
  });
  $effect(() => {
    if (!connection.lost) untrack(() => failure?.isLostServer && refresh());
  });
  $effect(() => {
    late = false;
    const timer = pending ? setTimeout(() => (late = true), OVERDUE_MS) : undefined;
    return () => clearTimeout(timer);
  });
  $effect(() => () => {
    queue.cancel();
    setPending(false);
  });

  return {
    get last() {
      return last;
    },
    get answer() {
      return failure && !failure.isLostServer ? undefined : last;
    },
    get failure() {
      return failure;
    },
    get pending() {
      return pending;
    },
    get stale() {
      return pending || failure !== undefined;
    },
    get overdue() {
      return (pending && late) || failure !== undefined;
    },
    retry: refresh,
  };
}
