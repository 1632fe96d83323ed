import { accuracyWarnings, LpdaError } from '@lpda/core';
import { exportArray } from '@lpda/formats';
import { type Command, Option } from 'commander';
import { checkPorts, formatOfPath, FORMATS } from '../export-formats.js';
import {
  readArray,
  type ReadOptions,
  refuseOverwrite,
  type WriteOptions,
  writeOutput,
} from '../files.js';
import { type SweepFlags, sweepOptionsOf, withInput, withOutput, withSweep } from '../options.js';
import { printWarnings } from '../terminal.js';

interface ExportFlags extends SweepFlags, ReadOptions, WriteOptions {
  readonly format?: keyof typeof FORMATS;
  readonly imperial?: boolean;
}

async function convert(file: string | undefined, flags: ExportFlags): Promise<void> {
  const format = flags.format ? FORMATS[flags.format] : flags.output && formatOfPath(flags.output);
  if (!format) throw new LpdaError('BAD_USER_INPUT', 'Give a --format, or a file with --output.');
  const swept = flags.band ?? flags.frequency ?? flags.points;
  if (swept !== undefined && (format === 'ELEMENTS_CSV' || format === 'DESIGN_JSON')) {
    const message =
      'A cut list or design file takes no frequencies. For a sweep, add --format sweep-csv.';
    throw new LpdaError('BAD_USER_INPUT', message);
  }
  refuseOverwrite(flags);
  const { array, warnings } = await readArray(file, flags);
  checkPorts(flags.output, array, format);
  const options = sweepOptionsOf(flags);
  const units = flags.imperial ? 'IMPERIAL' : 'METRIC';
  const text = exportArray(array, format, { ...options, frequencyHz: options.fromHz, units });
  const topHz =
    format === 'MATRIX_CSV'
      ? (options.fromHz ?? array.minFrequencyHz)
      : (options.toHz ?? array.maxFrequencyHz);
  printWarnings([...warnings, ...accuracyWarnings(array.elements, topHz, options.model)]);
  writeOutput(text, flags);
}

export function addExport(program: Command): void {
  const command = withInput(program.command('export').description('write an array for other tools'))
    .addOption(
      new Option('--format <format>', "default: by the output's name").choices(
        Object.keys(FORMATS),
      ),
    )
    .option('--imperial', 'a cut list in inches');
  withSweep(withOutput(command, 'default: standard output'), '201, or 21 for snp')
    .addHelpText(
      'after',
      `
Examples:
  lpda export antenna.json -o antenna.nec
  lpda export antenna.nec --band 14-30MHz -o match.s1p
  lpda export antenna.json --format cut-list --imperial`,
    )
    .action(convert);
}
