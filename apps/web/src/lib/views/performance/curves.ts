import { samplesOf, type Swept, type TracePoint } from '$lib/api/sweep';
import type { Axis } from '$lib/chart/frame';
import { COLOURS, type Series } from '$lib/chart/series';
import { decibels, vswr } from '$lib/text/numbers';

/** A second sweep to draw behind the first, and what to call it. */
export interface Rival {
  name: string;
  swept: Swept;
}

export const VSWR: Axis = {
  title: 'VSWR',
  log: true,
  include: [1, 2],
  limits: [1, Infinity],
  format: vswr,
};
export const GAIN: Axis = { title: 'Gain', unit: 'dBi', format: decibels };

export function curve(
  swept: Swept,
  label: string,
  read: (point: TracePoint) => number,
  colour = COLOURS.blue,
): Series {
  return {
    label,
    colour,
    points: samplesOf(swept).map((point) => ({ x: point.frequencyMHz, y: read(point) })),
  };
}

export function rivalCurve(
  rival: Rival | undefined,
  label: string,
  read: (point: TracePoint) => number,
  colour = COLOURS.muted,
): Series[] {
  return rival
    ? [{ ...curve(rival.swept, `${rival.name} ${label}`.trim(), read, colour), stroke: 'band' }]
    : [];
}
