import type { ResultOf } from 'gql.tada';
import { StructureFields } from '$lib/drawing/structure';
import type { Band, Source, Spec } from '$lib/state/saved-state';
import { shownBandOf } from '../design/likely-band';
import { ask } from './client';
import { graphiqlLink } from './graphiql-link';
import { type Design, graphql } from './graphql';

const Description = graphql(
  `
    fragment Description on DipoleArray {
      name
      notes
      tau
      sigma
      coveredToMHz
      nominalGainDb
      boomLengthM
      feederOhms
      minFrequencyMHz
      maxFrequencyMHz
      referenceOhms
      sourceNode
      elements {
        number
        lengthM
        diameterM
        positionM
        offsetM
        conductivitySPerM
        threeTermLimitMHz
      }
      lines {
        from
        to
        ohms
        transposed
        lengthM
      }
      terminations {
        node
        kind
        stubLengthM
        stubOhms
        ohms
        reactanceOhms
      }
      loads {
        element
      }
      cutList {
        element
        lengthM
        armLengthM
        diameterM
        positionM
        spacingM
        leftArmBoom
        rightArmBoom
      }
      warnings {
        code
        message
      }
      export(format: DESIGN_JSON)
      ...StructureFields
    }
  `,
  [StructureFields],
);

const RegularArray = graphql(
  `
    query RegularArray(
      $gain: Float
      $tau: Float
      $sigma: Float
      $minFrequencyMHz: Float
      $maxFrequencyMHz: Float
      $elementCount: Int
      $lengthToDiameter: Float
      $diametersM: [Float!]
      $conductivitySPerM: Float
      $feederOhms: Float
      $termination: TerminationInput
      $referenceOhms: Float
      $sweepDeg: Float
      $twinBoom: TwinBoomSpecInput
      $site: SiteInput
      $stack: StackInput
      $balun: BalunInput
      $cable: CableInput
      $radioOhms: Float
      $subBands: [BandInput!]
    ) {
      array(
        gain: $gain
        tau: $tau
        sigma: $sigma
        minFrequencyMHz: $minFrequencyMHz
        maxFrequencyMHz: $maxFrequencyMHz
        elementCount: $elementCount
        lengthToDiameter: $lengthToDiameter
        diametersM: $diametersM
        conductivitySPerM: $conductivitySPerM
        feederOhms: $feederOhms
        termination: $termination
        referenceOhms: $referenceOhms
        sweepDeg: $sweepDeg
        twinBoom: $twinBoom
        site: $site
        stack: $stack
        balun: $balun
        cable: $cable
        radioOhms: $radioOhms
        subBands: $subBands
      ) {
        ...Description
      }
    }
  `,
  [Description],
);

const CustomArray = graphql(
  `
    query CustomArray($design: DesignInput!) {
      array: customArray(design: $design) {
        ...Description
      }
    }
  `,
  [Description],
);

/** What names an array in a query: its design, and the shorter `spec` if that is where it came from. */
export interface Subject {
  design: Design;
  spec?: Spec;
  /** What its charts cover, which is wider than a band of one frequency. */
  shownBand?: Band;
}

export type Description = ResultOf<typeof Description>;

/** An array's dimensions. Every solved quantity is asked for separately, by its design. */
export type DescribedArray = Description & Subject & { shownBand: Band; link: () => string };
export type DescribedElement = DescribedArray['elements'][number];

export async function describe(source: Source, signal?: AbortSignal): Promise<DescribedArray> {
  const { data } = await ('spec' in source
    ? ask(RegularArray, source.spec, signal)
    : ask(CustomArray, { design: source.design }, signal));
  return described(source, data.array);
}

export function described(source: Source, array: Description): DescribedArray {
  const spec = 'spec' in source ? source.spec : undefined;
  const design = JSON.parse(array.export) as Design;
  return {
    ...array,
    design,
    spec,
    shownBand: shownBandOf(array),
    warnings: [...(('fileWarnings' in source && source.fileWarnings) || []), ...array.warnings],
    link: () => graphiqlLink(CustomArray, { design }, spec),
  };
}
