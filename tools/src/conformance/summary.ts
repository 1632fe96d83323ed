import { median } from '../figures.js';
import type { Outcome } from './judge.js';

const MEDIAN = { mismatch: 0.015, gainDb: 0.05 };
const EACH = { mismatch: 0.08, gainDb: 0.3 };
const LEAST_SHARE_WITHIN = 0.97;

export interface Check {
  readonly text: string;
  readonly passed: boolean;
}

export function isWithin({ mismatch, gainDb }: NonNullable<Outcome['errors']>): boolean {
  return mismatch <= EACH.mismatch && gainDb <= EACH.gainDb;
}

export function summarise(outcomes: readonly Outcome[]): Check[] {
  const [opened, refused, failed] = ['opened', 'refused', 'failed'].map(
    (state) => outcomes.filter((outcome) => outcome.state === state).length,
  );
  const counts = {
    text: `${outcomes.length} files: ${opened} opened, ${refused} refused, ${failed} failed`,
    passed: failed === 0 && outcomes.length > 0,
  };
  const errors = outcomes.flatMap((outcome) => outcome.errors ?? []);
  if (errors.length === 0) return [counts];
  const mismatch = median(errors.map((error) => error.mismatch));
  const gainDb = median(errors.map((error) => error.gainDb));
  const within = errors.filter(isWithin).length;
  return [
    counts,
    {
      text: `median mismatch ${mismatch.toFixed(4)} (at most ${MEDIAN.mismatch})`,
      passed: mismatch <= MEDIAN.mismatch,
    },
    {
      text: `median gain error ${gainDb.toFixed(3)} dB (at most ${MEDIAN.gainDb})`,
      passed: gainDb <= MEDIAN.gainDb,
    },
    {
      text:
        `${within} of ${errors.length} within ${EACH.mismatch} and ${EACH.gainDb} dB ` +
        `(at least ${100 * LEAST_SHARE_WITHIN}%)`,
      passed: within >= LEAST_SHARE_WITHIN * errors.length,
    },
  ];
}
