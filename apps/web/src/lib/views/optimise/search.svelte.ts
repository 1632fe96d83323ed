import type { ResultOf } from 'gql.tada';
import { follow } from '$lib/api/client';
import type { DescribedArray } from '$lib/api/describe';
import { asFailure, type Failure } from '$lib/api/failure';
import { graphiqlLink } from '$lib/api/graphiql-link';
import { type Design, type GoalInput, graphql } from '$lib/api/graphql';
import type { Source } from '$lib/state/saved-state';

const Figures = graphql(`
  fragment Score on Figures {
    worstRealizedGainDbi
    worstVswr
    boomLengthM
    elementCount
  }
`);

const Optimize = graphql(
  `
    subscription Optimize($goal: GoalInput!) {
      optimize(goal: $goal) {
        fraction
        meetsGoal
        figures {
          ...Score
        }
        best {
          export(format: DESIGN_JSON)
          optimization {
            designsTried
            resistorPowerFraction
            textbookFigures {
              ...Score
            }
          }
        }
      }
    }
  `,
  [Figures],
);

export type Score = ResultOf<typeof Figures>;
export type Step = ResultOf<typeof Optimize>['optimize'] & { design: Design };

export interface Run {
  goal: GoalInput;
  /** The design that was on the bench when the search began. */
  start: { source: Source; array: DescribedArray };
  link: () => string;
}

/** One optimisation at a time. It belongs to the workbench, so it outlives a change of view. */
export class Search {
  run = $state.raw<Run>();
  steps = $state.raw<Step[]>([]);
  status = $state<'idle' | 'running' | 'finished' | 'cancelled' | 'failed'>('idle');
  failure = $state.raw<Failure>();
  #controller: AbortController | undefined;

  async start(goal: GoalInput, start: Run['start']): Promise<void> {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    this.run = { goal, start, link: () => graphiqlLink(Optimize, { goal }) };
    [this.steps, this.status, this.failure] = [[], 'running', undefined];
    const record = ({ optimize }: ResultOf<typeof Optimize>): boolean => {
      // urql repeats the last event when the stream closes.
      if (optimize.fraction !== this.steps.at(-1)?.fraction) {
        this.steps = [...this.steps, { ...optimize, design: JSON.parse(optimize.best.export) }];
      }
      return optimize.fraction === 1;
    };
    try {
      await follow(Optimize, { goal }, record, signal);
      this.status = 'finished';
    } catch (error) {
      if (!signal.aborted) [this.status, this.failure] = ['failed', asFailure(error)];
    }
  }

  cancel(): void {
    this.#controller?.abort();
    if (this.status === 'running') this.status = 'cancelled';
  }
}
