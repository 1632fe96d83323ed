import { pushState, replaceState } from '$app/navigation';
import { on } from 'svelte/events';
import { asFailure } from '$lib/api/failure';
import { decodeLink, encodeLink } from './link';
import { OPENING_STATE, type SavedState } from './saved-state';

/** Browsers limit how often a page may write its history. */
const WRITE_DELAY_MS = 150;
const GESTURE_MS = 800;

/** A `drag` is one step of Back however many values it passes through; a `glance` is none. */
export type Change = 'step' | 'drag' | 'glance';

/** The state, kept in step with the address bar and the browser's history. */
export class Address {
  state = $state.raw(OPENING_STATE);
  linkFault = $state<string>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #draggedAt = -Infinity;

  constructor() {
    this.#read();
    $effect(() => on(window, 'popstate', () => this.#read()));
  }

  update(patch: Partial<SavedState>, change: Change = 'step'): void {
    const now = performance.now();
    const amends = change === 'glance' || (change === 'drag' && now - this.#draggedAt < GESTURE_MS);
    this.#draggedAt = change === 'drag' ? now : -Infinity;
    if (!amends && this.#timer) this.#write(replaceState);
    this.state = { ...this.state, ...patch };
    this.linkFault = undefined;
    if (amends) this.#timer ??= setTimeout(() => this.#write(replaceState), WRITE_DELAY_MS);
    else this.#write(pushState);
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #write(record: typeof pushState): void {
    this.#stopTimer();
    const hash = encodeLink(this.state);
    if (hash !== location.hash) record(hash, {});
  }

  #read(): void {
    this.#stopTimer();
    this.#draggedAt = -Infinity;
    try {
      this.state = location.hash ? decodeLink(location.hash) : OPENING_STATE;
      this.linkFault = undefined;
    } catch (error) {
      this.linkFault = asFailure(error).message;
    }
  }
}
