import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from '../figures.js';

const WARM_MS = 700;
const TIMED_MS = 1000;

/** The median of many runs, once the compiler has settled. */
export function warmMs(run: () => unknown): number {
  const timesFor = (totalMs: number): number[] => {
    const times: number[] = [];
    for (const end = performance.now() + totalMs; performance.now() < end || times.length < 5;) {
      const start = performance.now();
      run();
      times.push(performance.now() - start);
    }
    return times;
  };
  timesFor(WARM_MS);
  return median(timesFor(TIMED_MS));
}

/** In milliseconds, but for the ratio. */
export interface Race {
  readonly peerMs: number;
  readonly ownMs: number;
  readonly ratio: number;
  readonly leastRatio: number;
}

const ROUNDS = 9;
const ROUND_MS = 300;

/** A mean, unlike a median, holds the garbage collection, as the time of a peer's process does. */
export function meanMs(run: () => unknown, totalMs = ROUND_MS): number {
  const start = performance.now();
  let runs = 0;
  for (; performance.now() < start + totalMs; runs++) run();
  return (performance.now() - start) / runs;
}

/** Times a peer and a run in turn, so that the machine's drift falls on both, and takes medians. */
export function race(timePeer: () => number, run: () => unknown): Race {
  timePeer();
  meanMs(run, WARM_MS);
  const rounds = Array.from({ length: ROUNDS }, () => [timePeer(), meanMs(run)]);
  const ratios = rounds.map(([peerMs, ownMs]) => peerMs / ownMs);
  return {
    peerMs: median(rounds.map(([peerMs]) => peerMs)),
    ownMs: median(rounds.map(([, ownMs]) => ownMs)),
    ratio: median(ratios),
    leastRatio: Math.min(...ratios),
  };
}

/** Runs a script beside this one in a fresh process, and returns the JSON that it prints. */
export function inFreshProcess<T>(script: string, ...args: (string | number)[]): T {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, [path, ...args.map(String)], { encoding: 'utf8' }),
  );
}
