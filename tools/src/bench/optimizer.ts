import type { DipoleArray } from '@lpda/core';
import { exportArray, fromDesign } from '@lpda/formats';
import type { Figures } from '@lpda/optimizer';
import { execFileSync } from 'node:child_process';
import { figure, printTable } from '../figures.js';
import { runNec2c } from '../nec2c.js';
import { LPDA } from '../product.js';

const GOALS = {
  '14–30 MHz, 12 elements of 20 mm, 10 m':
    '--band 14-30MHz --max-elements 12 --diameter 20mm --max-boom 10m',
  '54–216 MHz, 9 dBi': '--band 54-216MHz --gain 9',
};

const JUDGED_POINTS = 801;

/** The whole command, start-up included. */
function optimise(flags: string): { array: DipoleArray; figures: Figures; seconds: number } {
  const start = performance.now();
  const args = [LPDA, 'optimize', '--json', '--workers', '2', ...flags.split(' ')];
  const output = JSON.parse(
    execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' }),
  );
  const seconds = (performance.now() - start) / 1000;
  return { array: fromDesign(output.design), figures: output.optimization.figures, seconds };
}

export function benchOptimizer(): void {
  printTable(
    ['Goal', 'Seconds', 'Elements', 'Boom m', 'Worst realised dBi', 'Worst VSWR'],
    Object.entries(GOALS).map(([name, flags]) => {
      const { figures, seconds } = optimise(flags);
      const { elementCount, boomLengthM, worstRealizedGainDbi, worstVswr } = figures;
      return [
        name,
        figure(seconds),
        elementCount,
        ...[boomLengthM, worstRealizedGainDbi, worstVswr].map((x) => x.toFixed(2)),
      ];
    }),
  );
}

/** nec2c's verdict on the exported decks. It takes several minutes. */
export function judgeOptimizer(): void {
  printTable(
    [`nec2c at ${JUDGED_POINTS} frequencies`, 'Worst realised dBi', 'Worst VSWR'],
    Object.entries(GOALS).map(([name, flags]) => {
      const { points } = runNec2c(
        exportArray(optimise(flags).array, 'NEC', { points: JUDGED_POINTS }),
      );
      const reflections = points.map(
        ({ inputImpedance: { re, im } }) => Math.hypot(re - 50, im) / Math.hypot(re + 50, im),
      );
      const gains = points.map(
        (point, k) => point.gainsDbi[0] + 10 * Math.log10(1 - reflections[k] ** 2),
      );
      const worst = Math.max(...reflections);
      return [name, Math.min(...gains).toFixed(2), ((1 + worst) / (1 - worst)).toFixed(2)];
    }),
  );
}
