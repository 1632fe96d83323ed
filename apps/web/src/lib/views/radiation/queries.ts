import type { ResultOf } from 'gql.tada';
import type { Analysis } from '$lib/api/analysis';
import { graphql } from '$lib/api/graphql';

export const Patterns = graphql(`
  query Patterns($design: DesignInput!, $frequencyMHz: Float!) {
    array: customArray(design: $design) {
      elements {
        number
        lengthM
        positionM
        diameterM
      }
      solution(frequencyMHz: $frequencyMHz) {
        frequencyMHz
        gainDbi
        realizedGainDbi
        frontToBackDb
        efficiency
        resistorPowerFraction
        antennaFactorDbPerM
        activeElements
        beamwidthE: beamwidthDeg(plane: E)
        beamwidthH: beamwidthDeg(plane: H)
        patternE: pattern(plane: E) {
          angleDeg
          gainDbi
        }
        patternH: pattern(plane: H) {
          angleDeg
          gainDbi
        }
        elements {
          feedCurrent
          current(points: 31) {
            distanceM
            current
          }
        }
      }
    }
  }
`);

export const ActiveRegion = graphql(`
  query ActiveRegion($design: DesignInput!) {
    array: customArray(design: $design) {
      sweep(points: 72) {
        points {
          frequencyMHz
          elements {
            feedCurrent
          }
        }
      }
    }
  }
`);

export type Solved = Analysis<ResultOf<typeof Patterns>['array']>;
export type Mapped = Analysis<ResultOf<typeof ActiveRegion>['array']>;
