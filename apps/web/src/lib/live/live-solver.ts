import { sum } from 'd3';
import type { Description } from '../api/describe';
import type { DesignInput } from '../api/graphql';
import type { SweepQuestion, SweepReply } from '../api/sweep';

type Answers = typeof import('./answers');

/** With more tubes and wires than this, even checking a design is better left to the server. */
const MOST_PARTS = 200;
/** By the solver's own estimate. A longer sweep would make the grip lag behind the pointer. */
const MOST_ESTIMATED_MS = 40;
/** On a slow device, this many slow sweeps in a row hand the rest of a drag back to the server. */
const MOST_SLOW_SWEEPS = 4;
const SLOW_MS = 80;

function isSmall({ elements, wires, stack }: DesignInput): boolean {
  const tubes = sum(elements ?? [], ({ sections }) => sections?.length || 1);
  return (tubes + (wires?.length ?? 0)) * (stack?.copies ?? 1) <= MOST_PARTS;
}

/**
 * Answers in the page while a grip is held, since a trip to the server takes longer than a small
 * array's sweep. Whatever it leaves unanswered, refusals included, is the server's to answer.
 */
export class LiveSolver {
  #answers: Answers | undefined;
  #slowSweeps = 0;

  constructor(private readonly isHeld: () => boolean) {}

  /**
   * Fetches the solver, and runs it once, since its first answer is several times slower than the
   * rest. Until it has come, or if it never does, the server answers.
   */
  async load(rehearsal: () => SweepQuestion | undefined): Promise<void> {
    if (this.#answers) return;
    this.#answers = await import('./answers').catch(() => undefined);
    const question = rehearsal();
    if (question && this.#sweep(question)) this.#describe(question.design);
  }

  /** The next drag is tried in the page, however slow this one was. */
  endDrag(): void {
    this.#slowSweeps = 0;
  }

  describe(design: DesignInput): Description | undefined {
    return this.#isWanted ? this.#describe(design) : undefined;
  }

  sweep(question: SweepQuestion): SweepReply | undefined {
    return this.#isWanted ? this.#sweep(question) : undefined;
  }

  get #isWanted(): boolean {
    return this.isHeld() && this.#slowSweeps < MOST_SLOW_SWEEPS;
  }

  #describe(design: DesignInput): Description | undefined {
    return this.#attempt(design, (answers) => answers.description(design));
  }

  #sweep(question: SweepQuestion): SweepReply | undefined {
    return this.#attempt(question.design, (answers) => {
      if (answers.estimatedMs(question) > MOST_ESTIMATED_MS) return undefined;
      const start = performance.now();
      const reply = answers.performance(question);
      this.#slowSweeps = performance.now() - start > SLOW_MS ? this.#slowSweeps + 1 : 0;
      return reply;
    });
  }

  #attempt<Value>(design: DesignInput, find: (answers: Answers) => Value): Value | undefined {
    try {
      return this.#answers && isSmall(design) ? find(this.#answers) : undefined;
    } catch {
      return undefined;
    }
  }
}
