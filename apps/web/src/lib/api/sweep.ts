import { sort } from 'd3';
import type { ResultOf, VariablesOf } from 'gql.tada';
import { isSpot } from '../design/likely-band';
import type { Band } from '../state/saved-state';
import { analysis, type AnswerTo } from './analysis';
import type { Reply } from './client';
import type { Subject } from './describe';
import { graphql } from './graphql';
import type { Remote } from './remote.svelte';

const WorstCases = graphql(`
  fragment WorstCases on Sweep {
    meanGainDbi
    worstRealizedGainDbi
    worstVswr
    worstFrontToBackDb
    worstAtRadio {
      vswr
      realizedGainDbi
    }
    notches {
      frequencyMHz
      depthDb
      realizedGainDbi
    }
  }
`);

const Performance = graphql(
  `
    query Performance(
      $design: DesignInput!
      $fromMHz: Float
      $toMHz: Float
      $points: Int!
      $spot: Boolean!
      $fed: Boolean!
      $sited: Boolean!
    ) {
      array: customArray(design: $design) {
        referenceOhms
        spot: sweep(points: 2) @include(if: $spot) {
          ...WorstCases
        }
        sweep(points: $points, fromMHz: $fromMHz, toMHz: $toMHz) {
          ...WorstCases
          trace {
            frequencyMHz
            vswr
            gainDbi
            realizedGainDbi
            frontToBackDb
            inputImpedance
            takeOffAngleDeg @include(if: $sited)
            atRadio @include(if: $fed) {
              vswr
              realizedGainDbi
              inputImpedance
            }
          }
          points {
            frequencyMHz
            vswr
            gainDbi
            realizedGainDbi
            frontToBackDb
            inputImpedance
            takeOffAngleDeg @include(if: $sited)
            atRadio @include(if: $fed) {
              vswr
              realizedGainDbi
              inputImpedance
            }
          }
        }
      }
    }
  `,
  [WorstCases],
);

const POINTS = 161;

export type SweepQuestion = VariablesOf<typeof Performance>;
export type SweepReply = Reply<ResultOf<typeof Performance>>;
export type Swept = AnswerTo<typeof Performance>;
export type TracePoint = Swept['array']['sweep']['trace'][number];
export type WorstCases = ResultOf<typeof WorstCases>;

const merged = new WeakMap<Swept, TracePoint[]>();

const inOrder = (points: TracePoint[]): TracePoint[] =>
  sort(
    new Map(points.map((point) => [point.frequencyMHz, point])).values(),
    (point) => point.frequencyMHz,
  );

/** The trace holds every notch's bottom; the even points round off the loops between them. */
export function samplesOf(swept: Swept): TracePoint[] {
  const { points, trace } = swept.array.sweep;
  const samples = merged.get(swept) ?? inOrder([...points, ...trace]);
  merged.set(swept, samples);
  return samples;
}

/** A sweep with the points of a closer one among its own, if that is of the same design. */
export function withDetail(swept: Swept, detail?: Swept): Swept {
  const designOf = ({ variables }: Swept): string => JSON.stringify(variables.design);
  if (!detail || designOf(detail) !== designOf(swept)) return swept;
  const sweep = { ...swept.array.sweep, points: [...samplesOf(swept), ...samplesOf(detail)] };
  return { ...swept, array: { ...swept.array, sweep } };
}

/** Of the design's own band: the curves around a single frequency do not count. */
export const worstCasesOf = ({ array }: Swept): WorstCases => array.spot ?? array.sweep;

/** The full-wave solution over an array's whole band, or over a part of it. */
export function sweepOf(
  subject: () => Subject | false | undefined,
  part?: () => Band | undefined,
  atOnce?: (question: SweepQuestion) => SweepReply | undefined,
): Remote<Swept> {
  return analysis(
    Performance,
    subject,
    ({ design, shownBand }) => {
      const spot = isSpot(design);
      const range = part?.() ?? (spot ? shownBand : undefined);
      return {
        fromMHz: range?.minFrequencyMHz,
        toMHz: range?.maxFrequencyMHz,
        points: POINTS,
        spot,
        fed: Boolean(design.balun ?? design.cable),
        sited: Boolean(design.site),
      };
    },
    atOnce,
  );
}
