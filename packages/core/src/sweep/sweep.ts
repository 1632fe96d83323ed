import type { DipoleArray, Warning } from '../array/dipole-array.js';
import { accuracyWarnings } from '../array/warnings.js';
import type { CancelSignal } from '../errors.js';
import { Antenna } from '../solution/antenna.js';
import { type Performance, performanceOf, type Response } from '../solution/performance.js';
import { BACKWARD, NOT_PASSIVE, pointsBackward } from '../solution/warnings.js';
import { findNotches, type Notch } from './notches.js';
import { planParts, type SweepOptions, type SweepPart } from './plan.js';
import { traceOf } from './trace.js';
import { solveDirectly, Window } from './window.js';

export interface Sweep {
  /** At the frequencies asked for. */
  readonly points: readonly Performance[];
  /** At frequencies chosen to show every feature, the bottom of each notch included. For plots. */
  readonly trace: readonly Performance[];
  /** Every notch in the range, whether or not a point falls in it. */
  readonly notches: readonly Notch[];
  /** Over the whole range, between the points too. */
  readonly worstRealizedGainDbi: number;
  readonly worstVswr: number;
  /** Of the decibels, over the logarithm of frequency. */
  readonly meanGainDbi: number;
  readonly warnings: readonly Warning[];
}

/** What `solveSweepPart` hands to `joinSweep`. Its fields are not for reading. */
export interface SolvedSweepPart extends Pick<SweepPart, 'rangeHz' | 'model'> {
  readonly points: readonly Response[];
  readonly trace: readonly Response[];
  readonly isResolved: boolean;
}

const UNRESOLVED: Warning = {
  code: 'SWEEP_NOT_RESOLVED',
  message:
    'Part of the range could not be fitted and was only sampled, so a very narrow notch there ' +
    'may be missing. Try a narrower range.',
};

/** The whole antenna over a range of frequencies. The default model is `FULL_WAVE`. */
export function sweep(
  array: DipoleArray,
  options: SweepOptions & { readonly signal?: CancelSignal } = {},
): Sweep {
  const antenna = new Antenna(array, options);
  const parts = planParts(antenna, options);
  return joinSweep(
    array,
    parts.map((part) => solvePart(antenna, part, options.signal)),
  );
}

export function solveSweepPart(
  array: DipoleArray,
  part: SweepPart,
  options: { readonly signal?: CancelSignal } = {},
): SolvedSweepPart {
  return solvePart(new Antenna(array, part), part, options.signal);
}

function solvePart(antenna: Antenna, part: SweepPart, signal?: CancelSignal): SolvedSweepPart {
  const { fromHz, toHz, pointsHz, rangeHz, model } = part;
  if (fromHz >= toHz) {
    const only = solveDirectly(antenna, toHz, signal);
    return { rangeHz, model, points: pointsHz.map(() => only), trace: [only], isResolved: true };
  }
  const window = new Window(antenna, fromHz, toHz, signal);
  const endsHz = rangeHz.filter((frequencyHz) => frequencyHz >= fromHz && frequencyHz <= toHz);
  return {
    rangeHz,
    model,
    points: pointsHz.map((frequencyHz) => window.confirm(window.estimate(frequencyHz))),
    trace: traceOf(window, endsHz),
    isResolved: window.isResolved,
  };
}

/** Takes every part of one sweep, in the order of `splitSweep`. */
export function joinSweep(array: DipoleArray, parts: readonly SolvedSweepPart[]): Sweep {
  const { rangeHz, model } = parts[0];
  const inRange = ({ frequencyHz }: { frequencyHz: number }): boolean =>
    frequencyHz >= rangeHz[0] && frequencyHz <= rangeHz[1];
  const [points, wideTrace]: Performance[][] = [[], []];
  for (const part of parts) {
    for (const point of part.points) points.push(performanceOf(point, array.referenceOhms));
    for (const point of part.trace) wideTrace.push(performanceOf(point, array.referenceOhms));
  }
  const trace = wideTrace.filter(inRange);
  let [worstRealizedGainDbi, worstVswr, passive] = [Infinity, 1, true];
  for (const point of trace.concat(points)) {
    worstRealizedGainDbi = Math.min(worstRealizedGainDbi, point.realizedGainDbi);
    worstVswr = Math.max(worstVswr, point.vswr);
    // The margin is the fit's own error, on an array that reflects everything.
    passive &&= point.s11.re ** 2 + point.s11.im ** 2 < 1.001;
  }
  return {
    points,
    trace,
    notches: findNotches(wideTrace).filter(inRange),
    worstRealizedGainDbi,
    worstVswr,
    meanGainDbi: meanOf(trace, (point) => point.gainDbi),
    warnings: accuracyWarnings(array.elements, rangeHz[1], model).concat(
      passive ? [] : NOT_PASSIVE,
      meanOf(trace, (point) => Number(pointsBackward(point))) > 0.5 ? BACKWARD : [],
      parts.every((part) => part.isResolved) ? [] : UNRESOLVED,
    ),
  };
}

/** Over the logarithm of frequency. */
function meanOf(trace: readonly Performance[], read: (point: Performance) => number): number {
  let [sum, span] = [0, 0];
  for (let k = 1; k < trace.length; k++) {
    const step = Math.log(trace[k].frequencyHz / trace[k - 1].frequencyHz);
    sum += (step * (read(trace[k]) + read(trace[k - 1]))) / 2;
    span += step;
  }
  return span > 0 ? sum / span : read(trace[0]);
}
