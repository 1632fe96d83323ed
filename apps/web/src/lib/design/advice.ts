import type { Swept } from '../api/sweep';
import type { Warning } from '../state/saved-state';
import { decibels, megahertz, vswr } from '../text/numbers';

export const HIGH_VSWR = 2;

/** What is wrong with a solved array, and which control to try. */
export function adviceOn({ array: { sweep }, variables: { design } }: Swept): Warning[] {
  if (design.minFrequencyMHz === design.maxFrequencyMHz) {
    const message = 'These figures are for one frequency only. Widen the band to find its notches.';
    return [{ code: 'ONE_FREQUENCY', message }];
  }
  const [deepest] = sweep.notches.toSorted((a, b) => b.depthDb - a.depthDb);
  if (deepest) {
    const damped = design.terminations?.some(({ kind }) => kind === 'RESISTOR');
    const message =
      `Realised gain drops ${decibels(deepest.depthDb)} dB in a notch at ${megahertz(deepest.frequencyMHz)}. ` +
      `Try ${damped ? 'more elements' : 'a resistor as the termination'}, another stub length, or Optimise.`;
    return [{ code: 'NOTCH', message }];
  }
  if (sweep.worstVswr <= HIGH_VSWR) return [];
  const message = `VSWR reaches ${vswr(sweep.worstVswr)}. Try another feeder impedance or stub length, more elements, or Optimise.`;
  return [{ code: 'HIGH_VSWR', message }];
}
