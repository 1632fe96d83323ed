import { sort } from 'd3';
import type { ResultOf } from 'gql.tada';
import { type Analysis, analysis } from './analysis';
import type { Subject } from './describe';
import { graphql } from './graphql';
import type { Remote } from './remote.svelte';

const Performance = graphql(`
  query Performance($design: DesignInput!) {
    array: customArray(design: $design) {
      referenceOhms
      sweep(points: 241) {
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

const merged = new WeakMap<Swept, TracePoint[]>();

/** The trace holds every notch's bottom; the even points round off the loops between them. */
export function samplesOf(swept: Swept): TracePoint[] {
  const { points, trace } = swept.array.sweep;
  const samples =
    merged.get(swept) ??
    sort(
      new Map([...points, ...trace].map((point) => [point.frequencyMHz, point])).values(),
      (point) => point.frequencyMHz,
    );
  merged.set(swept, samples);
  return samples;
}

/** The full-wave solution over an array's whole band. */
export function sweepOf(subject: () => Subject | undefined): Remote<Swept> {
  return analysis(Performance, subject, () => ({}));
}
