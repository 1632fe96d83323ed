import type { ResultOf } from 'gql.tada';
import type { Source } from '$lib/state/saved-state';
import { ask } from './client';
import { describe } from './describe';
import { type Design, graphql, type LengthUnit } from './graphql';

const Import = graphql(`
  query Import($text: String!, $freeSpace: Boolean, $lengthUnit: LengthUnit) {
    importArray(text: $text, freeSpace: $freeSpace, lengthUnit: $lengthUnit) {
      warnings {
        code
        message
      }
      export(format: DESIGN_JSON)
    }
  }
`);

const ReadMeasurement = graphql(`
  query Measurement($text: String!) {
    measurement(text: $text) {
      points {
        frequencyMHz
        impedance
      }
      warnings {
        code
        message
      }
    }
  }
`);

export const Export = graphql(`
  query Export($design: DesignInput!, $format: ExportFormat!, $units: Units, $frequencyMHz: Float) {
    array: customArray(design: $design) {
      export(format: $format, units: $units, frequencyMHz: $frequencyMHz)
    }
  }
`);

export interface ImportOptions {
  freeSpace?: boolean;
  lengthUnit?: LengthUnit;
}

export async function importDesign(
  name: string,
  text: string,
  options: ImportOptions,
): Promise<Source> {
  const { importArray } = (await ask(Import, { text, ...options })).data;
  const design = JSON.parse(importArray.export) as Design;
  // Warnings about the dimensions come again with every edit; only those about the file are kept.
  const repeated = (await describe({ design })).warnings.map(({ message }) => message);
  return {
    design: { ...design, name: design.name || name },
    fileWarnings: importArray.warnings.filter(({ message }) => !repeated.includes(message)),
  };
}

export type Measurement = ResultOf<typeof ReadMeasurement>['measurement'];

export async function readMeasurement(text: string, signal?: AbortSignal): Promise<Measurement> {
  return (await ask(ReadMeasurement, { text }, signal)).data.measurement;
}
