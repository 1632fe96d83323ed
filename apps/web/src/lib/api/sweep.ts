import type { ResultOf } from 'gql.tada';
import { type Analysis, analysis } from './analysis';
import type { Subject } from './describe';
import { graphql } from './graphql';
import type { Remote } from './remote.svelte';

const Performance = graphql(`
  query Performance($design: DesignInput!) {
    array: customArray(design: $design) {
      referenceOhms
      sweep {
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
      }
    }
  }
`);

export type Swept = Analysis<ResultOf<typeof Performance>['array']>;
export type TracePoint = Swept['array']['sweep']['trace'][number];

/** The full-wave solution over an array's whole band. */
export function sweepOf(subject: () => Subject | undefined): Remote<Swept> {
  return analysis(Performance, subject, () => ({}));
}
