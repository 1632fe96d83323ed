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

/** Runs a script beside this one in a fresh process, and returns the JSON that it prints. */
export function inFreshProcess<T>(script: string, ...args: (string | number)[]): T {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, [path, ...args.map(String)], { encoding: 'utf8' }),
  );
}
