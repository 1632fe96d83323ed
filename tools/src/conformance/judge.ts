import { LpdaError, solve } from '@lpda/core';
import { decodeText, importArray } from '@lpda/formats';
import { readFileSync } from 'node:fs';

/** An entry of expected.json. With neither figures nor `outOfScope`, the deck only has to open. */ import { mismatch } from '../figures.js';

export interface Expectation {
  readonly file: string;
  readonly frequencyMHz?: number;
  readonly refined?: { readonly inputImpedance: [number, number]; readonly gainDbi: number };
  readonly outOfScope?: string;
}

export interface Outcome {
  readonly file: string;
  readonly state: 'opened' | 'refused' | 'failed';
  readonly remark: string;
  readonly errors?: { readonly mismatch: number; readonly gainDb: number };
}

function open(path: string, { file, refined, frequencyMHz, outOfScope }: Expectation): Outcome {
  const { array, warnings } = importArray(decodeText(readFileSync(path)));
  const solution = solve(array, array.minFrequencyHz);
  const remark = [
    `${array.elements.length} elements`,
    ...new Set(warnings.map((w) => w.code)),
  ].join(', ');
  if (frequencyMHz && Math.abs(array.minFrequencyHz / (frequencyMHz * 1e6) - 1) > 1e-6) {
    const read = array.minFrequencyHz / 1e6;
    return { file, state: 'failed', remark: `first frequency ${read} MHz, not ${frequencyMHz}` };
  }
  if (outOfScope && !refined) {
    const unproven = `opened in spite of "${outOfScope}", with no figures to show that it is right`;
    return { file, state: 'failed', remark: unproven };
  }
  if (!refined) return { file, state: 'opened', remark };
  // The reference is the larger gain of the two directions along the boom.
  const gainDbi = Math.max(solution.gainDbi, solution.gainTowardDbi(Math.PI, 0));
  const [re, im] = refined.inputImpedance;
  const gainDb = Math.abs(gainDbi - refined.gainDbi);
  return {
    file,
    state: 'opened',
    remark,
    errors: { mismatch: mismatch(solution.inputImpedance, { re, im }), gainDb },
  };
}

/** With no expectation, any typed refusal is an answer. A crash never is. */
export function judgeDeck(path: string, file: string, expected?: Expectation): Outcome {
  try {
    return open(path, expected ?? { file });
  } catch (error) {
    const allowed =
      error instanceof LpdaError &&
      (!expected ||
        (expected.outOfScope && error.code === 'UNSUPPORTED_MODEL' && error.details.line));
    return { file, state: allowed ? 'refused' : 'failed', remark: (error as Error).message };
  }
}
