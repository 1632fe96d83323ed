import { solve, sweepFrequenciesHz } from '@lpda/core';
import { figure, printTable } from '../figures.js';
import { timeOneFrequency, timeSweep } from './against-nec2c.js';
import { REAL_ARRAYS } from './real-arrays.js';
import { warmMs } from './timing.js';

export function benchWires(): void {
  const rows = Object.entries(REAL_ARRAYS).flatMap(([name, array]) => {
    const frequencies = sweepFrequenciesHz(array.minFrequencyHz, array.maxFrequencyHz, 5);
    return [timeOneFrequency(array, frequencies), timeSweep(array)].map((row) => [name, ...row]);
  });
  printTable(['12 elements, 14–30 MHz', 'Job', 'nec2c ms', 'lpda ms', 'Ratio'], rows);
  const overSoil = Object.entries(REAL_ARRAYS).filter(([, array]) => array.site);
  printTable(
    ['A solve and its 2° hemisphere', 'ms'],
    overSoil.map(([name, array]) => [name, figure(warmMs(() => solve(array, 21e6).sphere()))]),
  );
}
