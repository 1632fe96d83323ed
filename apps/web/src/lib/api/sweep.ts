import type { ResultOf } from 'gql.tada';
import { type Analysis, analysis } from './analysis';
import type { Subject } from './describe';
import { graphql } from './graphql';
import type { Remote } from './remote.svelte';

const Performance = graphql(`
  query Performance($design: DesignInput!) {
    array: customArray(design: $design) {
      referenceOhms
      sweep(points: 301) {
        meanGainDbi
        worstRealizedGainDbi
        worstVswr
        notches {
          frequencyMHz
          depthDb
          realizedGainDbi
        }
        trace {
          frequencyMHz
          vswr
          gainDbi
          realizedGainDbi
          frontToBackDb
          inputImpedance
        }
        points {
          frequencyMHz
          vswr
          gainDbi
          realizedGainDbi
          frontToBackDb
          inputImpedance
        }
      }
    }
  }
`);

export type Swept = Analysis<ResultOf<typeof Performance>['array']>;
export type TracePoint = Swept['array']['sweep']['trace'][number];

/** The trace holds every notch's bottom; the even points round off the loops between them. */
export function samplesOf({ array: { sweep } }: Swept): TracePoint[] {
  const byFrequency = new Map(
    [...sweep.points, ...sweep.trace].map((point) => [point.frequencyMHz, point]),
  );
  return [...byFrequency.values()].sort((a, b) => a.frequencyMHz - b.frequencyMHz);
}

/** The full-wave solution over an array's whole band. */
export function sweepOf(subject: () => Subject | undefined): Remote<Swept> {
  return analysis(Performance, subject, () => ({}));
}
