import type { ResultOf, VariablesOf } from 'gql.tada';
import type { Analysis } from '$lib/api/analysis';
import { graphql } from '$lib/api/graphql';

export const AtFrequency = graphql(`
  query ElementImpedances(
    $design: DesignInput!
    $model: Model!
    $frequencyMHz: Float!
    $with: Int!
    $others: [Int!]!
  ) {
    array: customArray(design: $design) {
      elements {
        lengthM
        positionM
        offsetM
        threeTermLimitMHz
        selfImpedance(model: $model, frequencyMHz: $frequencyMHz)
      }
      others: elements(numbers: $others) {
        number
        mutualImpedance(with: $with, model: $model, frequencyMHz: $frequencyMHz)
      }
    }
  }
`);

export const Matrix = graphql(`
  query Matrix($design: DesignInput!, $model: Model!, $frequencyMHz: Float!) {
    array: customArray(design: $design) {
      impedanceMatrix(model: $model, frequencyMHz: $frequencyMHz)
    }
  }
`);

export const OverFrequency = graphql(`
  query SelfImpedanceSweep(
    $design: DesignInput!
    $model: Model!
    $numbers: [Int!]!
    $toMHz: Float!
  ) {
    array: customArray(design: $design) {
      elements(numbers: $numbers) {
        number
        threeTermLimitMHz
        selfImpedanceSweep(model: $model, toMHz: $toMHz, points: 241) {
          frequencyMHz
          impedance
        }
      }
    }
  }
`);

export type ElementAnswer = Analysis<
  ResultOf<typeof AtFrequency>['array'],
  VariablesOf<typeof AtFrequency>
>;
export type MatrixAnswer = Analysis<ResultOf<typeof Matrix>['array'], VariablesOf<typeof Matrix>>;
export type SweepAnswer = Analysis<
  ResultOf<typeof OverFrequency>['array'],
  VariablesOf<typeof OverFrequency>
>;
