import { solve } from '@lpda/core';
import { expect, test } from 'vitest';
import { hasNec2c, runNec2c } from '../../../../tools/src/nec2c.ts';
import { exportArray } from '../../src/index.ts';
import { mismatch } from '../helpers.js';
import { DESIGNS, EVERY_FIELD } from './designs.js';

const MISSING = 'nec2c is not installed. Get it with: apt-get install nec2c';

// The limits are those that each public deck is held to.
test.for(Object.entries({ ...DESIGNS, 'every field': EVERY_FIELD }))(
  'nec2c reads the export and agrees: %s',
  ([, array], { skip }) => {
    if (!hasNec2c()) {
      if (process.env.CI) throw new Error(MISSING);
      console.warn(`Skipped: ${MISSING}`);
      skip(MISSING);
    }
    const { minFrequencyHz: low, maxFrequencyHz: high } = array;
    const { points } = runNec2c(exportArray(array, 'NEC', { points: 5 }));
    expect(points).toHaveLength(5);
    for (const [k, { frequencyHz, inputImpedance, gainsDbi }] of points.entries()) {
      const ours = solve(array, low + (k * (high - low)) / 4);
      expect(frequencyHz / ours.frequencyHz).toBeCloseTo(1, 3);
      expect(gainsDbi).toHaveLength(2);
      expect(mismatch(ours.inputImpedance, inputImpedance)).toBeLessThan(0.08);
      expect(Math.abs(ours.gainDbi - gainsDbi[0])).toBeLessThan(0.3);
    }
  },
);
