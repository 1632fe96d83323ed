import { warningAt } from '../errors.js';
import { rounded } from '../text/numbers.js';
import type { Card } from './cards.js';
import type { NecModel } from './model.js';
import type { OwnComments } from './own-comments.js';

/** From the deck's first frequency to its highest; undefined if it has none. */
export function bandOf(
  { sweeps, warnings }: NecModel,
  cards: readonly Card[],
  own: OwnComments,
): readonly [number, number] | undefined {
  const written = cards.filter(({ name }) => name === 'FR').map(({ text }) => `FR${text}`);
  if (own.bandHz && written.every((card) => card === own.sweepCard)) return own.bandHz;
  if (sweeps.length === 0) return undefined;
  const lowHz = sweeps[0].firstHz;
  const lower = sweeps.find(({ firstHz, lastHz }) => Math.min(firstHz, lastHz) < lowHz);
  if (lower) {
    const message =
      `the band starts at the deck's first frequency, ${rounded(lowHz / 1e6, 7)} MHz, ` +
      'though this card goes lower.';
    warnings.push(warningAt('BAND_STARTS_AT_FIRST_FREQUENCY', lower.line, message));
  }
  return [lowHz, sweeps.reduce((top, s) => Math.max(top, s.firstHz, s.lastHz), lowHz)];
}
