// Results as JSON for scripts, under the GraphQL API's names.
import { boomLengthM, type DipoleArray, type Sweep } from '@lpda/core';
import { toDesign } from '@lpda/formats';
import { regularGeometry, uniformFeederOhms } from '@lpda/geometry';
import { megahertz } from './report.js';

export function arrayJson(array: DipoleArray): object {
  const regular = regularGeometry(array);
  return {
    design: toDesign(array),
    tau: regular?.tau ?? null,
    sigma: regular?.sigma ?? null,
    nominalGainDb: regular?.nominalGainDb ?? null,
    boomLengthM: boomLengthM(array),
    feederOhms: uniformFeederOhms(array),
  };
}

export function sweepJson(sweep: Sweep): object {
  const { worstRealizedGainDbi, worstVswr, meanGainDbi } = sweep;
  return {
    worstRealizedGainDbi,
    worstVswr,
    meanGainDbi,
    notches: sweep.notches.map(({ frequencyHz, widthHz, ...rest }) => ({
      frequencyMHz: megahertz(frequencyHz),
      widthMHz: megahertz(widthHz),
      ...rest,
    })),
    points: sweep.points.map(({ frequencyHz, ...rest }) => ({
      frequencyMHz: megahertz(frequencyHz),
      ...rest,
    })),
  };
}

export function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}
