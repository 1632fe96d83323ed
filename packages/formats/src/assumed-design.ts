// What Carrel's rules give for elements whose file does not state a band or a feeder.
import { type ArrayElement, boomLengthM, SPEED_OF_LIGHT } from '@lpda/core';
import { bandRatioForCount, feederOhmsFor, type Ratios } from '@lpda/geometry';

/** The τ and σ of the regular array with the same ends, or undefined if there is none. */
function meanRatios(elements: readonly ArrayElement[]): Ratios | undefined {
  const lengths = elements.map((element) => element.lengthM).sort((a, b) => b - a);
  const gapped = lengths.slice(0, -1);
  const tau = (lengths[gapped.length] / lengths[0]) ** (1 / gapped.length);
  const sigma = boomLengthM({ elements }) / gapped.reduce((sum, length) => sum + 2 * length, 0);
  return tau < 1 && sigma > 0 && sigma <= 1 ? { tau, sigma } : undefined;
}

export function assumedBandHz(elements: readonly ArrayElement[]): [number, number] {
  const ratios = meanRatios(elements);
  const lowHz = SPEED_OF_LIGHT / (2 * Math.max(...elements.map((element) => element.lengthM)));
  return [lowHz, lowHz * Math.max(1, ratios ? bandRatioForCount(ratios, elements.length) : 1)];
}

export function assumedFeederOhms(elements: readonly ArrayElement[], inputOhms: number): number {
  const ratios = meanRatios(elements);
  const logSlimness = elements.reduce((sum, e) => sum + Math.log(e.lengthM / e.diameterM), 0);
  const slimness = Math.max(10, Math.exp(logSlimness / elements.length));
  return ratios ? feederOhmsFor(ratios, slimness, inputOhms) : inputOhms;
}
