import { type Complex, type DipoleArray, LpdaError, solve, type SweepOptions } from '@lpda/core';
import { readTouchstone, sweepCsv } from '@lpda/formats';
import { designWarnings } from '@lpda/geometry';
import { type Command, Option } from 'commander';
import { readArray, readFile, type ReadOptions } from '../files.js';
import { arrayJson, printJson, sweepJson } from '../json.js';
import * as flag from '../options.js';
import * as report from '../report.js';
import { printWarnings } from '../terminal.js';
import { sweepWithProgress } from '../workers.js';

interface AnalyzeFlags extends flag.SweepFlags, flag.ReportFlags, ReadOptions {
  readonly impedance?: number;
  readonly measured?: string;
}

interface Comparison {
  readonly frequencyMHz: number;
  readonly measured: Complex;
  readonly predicted: Complex;
}

const DEFAULT_POINTS = 21;

/** The prediction at the measurement's own frequencies, thinned to about `points` of them. */
async function compare(
  path: string,
  array: DipoleArray,
  options: SweepOptions,
): Promise<Comparison[]> {
  const { points, warnings } = await readFile(path, readTouchstone);
  printWarnings(warnings);
  const { fromHz = array.minFrequencyHz, toHz = array.maxFrequencyHz } = options;
  const inside = points.filter(({ frequencyHz }) => frequencyHz >= fromHz && frequencyHz <= toHz);
  if (inside.length === 0) {
    const range = `${fromHz / 1e6} to ${toHz / 1e6} MHz`;
    throw new LpdaError('BAD_USER_INPUT', `${path} has no point from ${range}. Choose a --band.`);
  }
  const stride = Math.ceil(inside.length / (options.points ?? DEFAULT_POINTS));
  return inside
    .filter((_, index) => index % stride === 0)
    .map(({ frequencyHz, impedance }) => ({
      frequencyMHz: report.megahertz(frequencyHz),
      measured: impedance,
      predicted: solve(array, frequencyHz, options).inputImpedance,
    }));
}

const describeComparison = (rows: Comparison[]): string =>
  report.table(
    ['MHz', 'Measured Ω', 'Predicted Ω'],
    rows.map((row) => [
      row.frequencyMHz.toFixed(3),
      ...[row.measured, row.predicted].map(report.impedance),
    ]),
  );

async function analyze(file: string | undefined, flags: AnalyzeFlags): Promise<void> {
  const imported = await readArray(file, flags);
  const array = {
    ...imported.array,
    referenceOhms: flags.impedance ?? imported.array.referenceOhms,
  };
  const options = flag.sweepOptionsOf(flags);
  const single =
    (options.fromHz ?? array.minFrequencyHz) === (options.toHz ?? array.maxFrequencyHz);
  const points = options.points ?? (single ? 1 : DEFAULT_POINTS);
  const comparison = flags.measured ? await compare(flags.measured, array, options) : undefined;
  const sweep = await sweepWithProgress(array, { ...options, points });
  const warnings = [...imported.warnings, ...designWarnings(array), ...sweep.warnings];
  if (flags.json) printJson({ ...arrayJson(array), sweep: sweepJson(sweep), comparison, warnings });
  else if (flags.csv) process.stdout.write(sweepCsv(sweep.points));
  else {
    report.print(
      report.describeArray(array, flags.imperial),
      report.describePoints(sweep),
      single
        ? 'One frequency only. Add --band to look for notches.'
        : report.describeVerdict(sweep),
      comparison && describeComparison(comparison),
    );
  }
  printWarnings(warnings);
}

export function addAnalyze(program: Command): void {
  const command = program
    .command('analyze')
    .alias('analyse')
    .description('match, gain and notches of an array in a file');
  flag
    .withReport(flag.withSweep(flag.withInput(command), `${DEFAULT_POINTS}`), 'the points')
    .option('-z, --impedance <ohms>', "of the cable (default: the file's own, or 50)", flag.ohms)
    .addOption(
      new Option('--measured <file>', 'a .s1p to set beside the prediction').conflicts('csv'),
    )
    .addHelpText(
      'after',
      `
Examples:
  lpda analyze antenna.nec --band 14-30MHz
  lpda analyze antenna.json --points 401 --csv > sweep.csv
  cat elements.csv | lpda analyze --frequency 145MHz --json`,
    )
    .action(analyze);
}
