import type { Complex, Performance } from '@lpda/core';
import { rounded } from '../text/numbers.js';
import { writeCsv } from './csv.js';

const DIGITS = 10;

const SWEEP_COLUMNS: Readonly<Record<string, (point: Performance) => number>> = {
  'Frequency (MHz)': (point) => point.frequencyHz / 1e6,
  'Resistance (ohms)': (point) => point.inputImpedance.re,
  'Reactance (ohms)': (point) => point.inputImpedance.im,
  VSWR: (point) => point.vswr,
  'S11 real': (point) => point.s11.re,
  'S11 imaginary': (point) => point.s11.im,
  'Gain (dBi)': (point) => point.gainDbi,
  'Realized gain (dBi)': (point) => point.realizedGainDbi,
  'Front to back (dB)': (point) => point.frontToBackDb,
  'Antenna factor (dB/m)': (point) => point.antennaFactorDbPerM,
};

/** One row a frequency. */
export function sweepCsv(points: readonly Performance[]): string {
  const columns = Object.values(SWEEP_COLUMNS);
  const rows = points.map((point) => columns.map((column) => rounded(column(point), DIGITS)));
  return writeCsv([Object.keys(SWEEP_COLUMNS), ...rows]);
}

/** One row an entry, so that every cell is a plain number. */
export function matrixCsv(matrix: readonly Complex[][], frequencyHz: number): string {
  const header = ['Frequency (MHz)', 'Row', 'Column', 'Resistance (ohms)', 'Reactance (ohms)'];
  const rows = matrix.flatMap((row, m) =>
    row.map(({ re, im }, n) =>
      [frequencyHz / 1e6, m + 1, n + 1, re, im].map((value) => rounded(value, DIGITS)),
    ),
  );
  return writeCsv([header, ...rows]);
}
