import type { Complex } from '$lib/api/graphql';
import { COLOURS, type Series } from '$lib/chart/series';
import type { Model } from '$lib/state/saved-state';
import type { ElementAnswer, SweepAnswer } from './queries';

export const MODEL_NAMES: Record<Model, string> = {
  THREE_TERM: 'Three-term',
  SINUSOIDAL: 'Sinusoidal',
  FULL_WAVE: 'Full-wave',
};

const ELEMENT_COLOURS = [COLOURS.blue, COLOURS.orange, COLOURS.green];

interface Sample {
  x: number;
  impedance: Complex;
  untrusted: boolean;
}

const pastRange = (
  model: Model,
  frequencyMHz: number,
  ...elements: { threeTermLimitMHz: number }[]
): boolean =>
  model !== 'FULL_WAVE' && elements.some((element) => frequencyMHz > element.threeTermLimitMHz);

function partOf(samples: Sample[], part: keyof Complex): Series['points'] {
  return samples
    .map(({ x, impedance, untrusted }) => ({ x, y: impedance[part], untrusted }))
    .sort((a, b) => a.x - b.x);
}

function resistanceAndReactance(samples: Sample[], dotted = false): Series[] {
  return [
    { label: 'R', colour: COLOURS.blue, dotted, points: partOf(samples, 're') },
    { label: 'X', colour: COLOURS.orange, dotted, points: partOf(samples, 'im') },
  ];
}

export function selfByLength(
  { array, variables: { model, frequencyMHz } }: ElementAnswer,
  unitM: number,
): Series[] {
  const samples = array.elements.map((element) => ({
    x: element.lengthM / unitM,
    impedance: element.selfImpedance,
    untrusted: pastRange(model, frequencyMHz, element),
  }));
  return resistanceAndReactance(samples, true);
}

export function mutualBySpacing({ array, variables }: ElementAnswer, unitM: number): Series[] {
  const first = array.elements[variables.with - 1];
  const samples = array.others.map(({ number, mutualImpedance }) => {
    const second = array.elements[number - 1];
    return {
      x: Math.hypot(second.positionM - first.positionM, second.offsetM - first.offsetM) / unitM,
      impedance: mutualImpedance,
      untrusted: pastRange(variables.model, variables.frequencyMHz, first, second),
    };
  });
  return resistanceAndReactance(samples, true);
}

function sweepSamples({ array, variables: { model } }: SweepAnswer): Sample[][] {
  return array.elements.map((element) =>
    element.selfImpedanceSweep.map(({ frequencyMHz, impedance }) => ({
      x: frequencyMHz,
      impedance,
      untrusted: pastRange(model, frequencyMHz, element),
    })),
  );
}

export function selfByFrequency(answer: SweepAnswer): Series[] {
  return resistanceAndReactance(sweepSamples(answer)[0]);
}

export function magnitudeByFrequency(answer: SweepAnswer): Series[] {
  return sweepSamples(answer).map((samples, n) => ({
    label: `Element ${n + 1}`,
    colour: ELEMENT_COLOURS[n],
    points: partOf(samples, 'abs'),
  }));
}

/** The chosen model's curves, and the full-wave ones with them if they answer the same question. */
export function withFullWave<Answer extends { variables: object }>(
  curvesOf: (answer: Answer) => Series[],
  chosen: Answer,
  fullWave?: Answer,
): Series[] {
  const question = ({ variables }: Answer): string =>
    JSON.stringify({ ...variables, model: undefined });
  const overlay = fullWave && question(fullWave) === question(chosen) ? curvesOf(fullWave) : [];
  return [
    ...curvesOf(chosen),
    ...overlay.map((series): Series => ({
      ...series,
      label: `${series.label}, full-wave`,
      stroke: 'band',
      dotted: false,
    })),
  ];
}
