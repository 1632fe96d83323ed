type Job = (signal: AbortSignal) => Promise<void>;

/**
 * Runs one job at a time, so that a late answer can never replace a newer one. A newer job aborts
 * the running one, but not within its first `graceMs`: a slider that fires faster than the server
 * answers would otherwise never see a result.
 */
export class NewestOnly {
  #waiting: Job | undefined;
  #running: { controller: AbortController; graceOver: boolean } | undefined;

  constructor(private readonly graceMs: number) {}

  /** A job must not reject. */
  submit(job: Job): void {
    this.#waiting = job;
    if (!this.#running) void this.#drain();
    else if (this.#running.graceOver) this.#running.controller.abort();
  }

  cancel(): void {
    this.#waiting = undefined;
    this.#running?.controller.abort();
  }

  async #drain(): Promise<void> {
    while (this.#waiting) {
      const job = this.#waiting;
      const running = { controller: new AbortController(), graceOver: false };
      [this.#waiting, this.#running] = [undefined, running];
      const timer = setTimeout(() => {
        running.graceOver = true;
        if (this.#waiting) running.controller.abort();
      }, this.graceMs);
      await job(running.controller.signal);
      clearTimeout(timer);
    }
    this.#running = undefined;
  }
}
