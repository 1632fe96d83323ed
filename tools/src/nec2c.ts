import type { Complex } from '@lpda/core';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Nec2cPoint {
  /** As nec2c prints it, to five digits. */
  readonly frequencyHz: number;
  readonly inputImpedance: Complex;
  /** The total power gain of each row of the patterns, in order. */
  readonly gainsDbi: number[];
}

export interface Nec2cRun {
  /** Of the nec2c process alone. */
  readonly elapsedMs: number;
  readonly points: Nec2cPoint[];
}

const TIMEOUT_MS = 3_600_000;
const NUMBER = /[+-]?\d+(?:\.\d+)?(?:E[+-]\d+)?/g;

export function hasNec2c(): boolean {
  return spawnSync('nec2c', ['-v']).error === undefined;
}

/** The numbers of the first run of rows that start with one. */
function tableAtTop(section: string): number[][] {
  const rows: number[][] = [];
  for (const line of section.split('\n')) {
    if (/^\s*-?\d/.test(line)) rows.push((line.match(NUMBER) ?? []).map(Number));
    else if (rows.length > 0) break;
  }
  return rows;
}

function pointOf(section: string): Nec2cPoint {
  const [source] = tableAtTop(section.split('ANTENNA INPUT PARAMETERS')[1] ?? '');
  if (!(source?.length >= 11)) throw new Error('nec2c printed no input impedance.');
  const patterns = section.split('RADIATION PATTERNS').slice(1);
  return {
    frequencyHz: Math.round(Number.parseFloat(section) * 1e6),
    inputImpedance: { re: source[6], im: source[7] },
    gainsDbi: patterns.flatMap((pattern) => tableAtTop(pattern).map((row) => row[4])),
  };
}

export function runNec2c(deck: string): Nec2cRun {
  // nec2c refuses long paths, so it runs inside the folder.
  const cwd = mkdtempSync(join(tmpdir(), 'nec-'));
  try {
    writeFileSync(join(cwd, 'a.nec'), deck);
    const start = performance.now();
    const run = spawnSync('nec2c', ['-ia.nec', '-oa.out'], { cwd, timeout: TIMEOUT_MS });
    const elapsedMs = performance.now() - start;
    if (run.error) {
      throw new Error(`nec2c did not run (apt-get install nec2c): ${run.error.message}`);
    }
    const output = readFileSync(join(cwd, 'a.out'), 'latin1');
    const sections = output.split(/^ +FREQUENCY : /m).slice(1);
    if (run.status !== 0 || sections.length === 0) {
      const cause = `${run.stderr} ${output.slice(-200)}`.replace(/\s+/g, ' ').trim();
      throw new Error(`nec2c gave no result: ${cause}`);
    }
    return { elapsedMs, points: sections.map(pointOf) };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
