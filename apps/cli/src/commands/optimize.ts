import { accuracyWarnings, checkNumber } from '@lpda/core';
import { designWarnings } from '@lpda/geometry';
import type { Band, Figures, Goal, Optimized } from '@lpda/optimizer';
import { optimizeInPool } from '@lpda/server/compute';
import type { Command } from 'commander';
import { checkSaving, deliver, SAVE_HELP } from '../deliver.js';
import type { WriteOptions } from '../files.js';
import * as flag from '../options.js';
import { facts, figure, table } from '../report.js';
import { withWorkers } from '../workers.js';

interface OptimizeFlags extends flag.MaterialFlags, flag.ReportFlags, WriteOptions {
  readonly band: [number, number];
  readonly subBand?: [number, number][];
  readonly gain?: number;
  readonly maxVswr?: number;
  readonly maxBoom?: number;
  readonly maxElements?: number;
  readonly resistor: boolean;
  readonly effort?: number;
  readonly seed?: number;
  readonly workers?: number;
  readonly name?: string;
}

const bandOf = ([minFrequencyHz, maxFrequencyHz]: [number, number]): Band => ({
  minFrequencyHz,
  maxFrequencyHz,
});

function goalOf(flags: OptimizeFlags): Goal {
  return {
    ...bandOf(flags.band),
    subBands: flags.subBand?.map(bandOf),
    minGainDbi: flags.gain,
    maxVswr: flags.maxVswr,
    maxBoomLengthM: flags.maxBoom,
    maxElementCount: flags.maxElements,
    diametersM: flags.diameter,
    referenceOhms: flags.impedance,
    conductivitySPerM: flags.material,
    allowResistor: flags.resistor,
    effort: flags.effort,
    seed: flags.seed,
  };
}

const cells = (figures: Figures): (string | number)[] => [
  figures.worstRealizedGainDbi.toFixed(2),
  figures.worstVswr.toFixed(2),
  figure(figures.boomLengthM),
  figures.elementCount,
];

function describe(result: Optimized): string {
  const { gainMarginDb, vswrMargin, resistorPowerFraction: heat } = result;
  const comparison = table(
    ['', 'Worst realised dBi', 'Worst VSWR', 'Boom m', 'Elements'],
    [
      ['Optimised', ...cells(result.figures)],
      ['Textbook', ...cells(result.textbook.figures)],
    ],
  );
  return `${comparison}\n\n${facts({
    'Gain margin': gainMarginDb !== null && `${gainMarginDb.toFixed(2)} dB`,
    'VSWR margin': vswrMargin.toFixed(2),
    Resistor: heat > 0 && `takes up to ${figure(100 * heat, 2)}% of the input power`,
  })}`;
}

async function search(flags: OptimizeFlags): Promise<void> {
  checkSaving(flags);
  checkNumber('--workers', flags.workers ?? 1, { integer: true, min: 1, max: 256 });
  const result = await withWorkers(
    'Searching',
    (scheduler, cancellation, bar) =>
      optimizeInPool(scheduler, cancellation, goalOf(flags), ({ fraction, figures }) => {
        const [gain, vswr, boom] = cells(figures);
        bar.show(fraction, `${gain} dBi, VSWR ${vswr}, ${boom} m`);
      }),
    flags.workers,
  );
  const { array, textbook, ...outcome } = result;
  const json = { optimization: { ...outcome, textbookFigures: textbook.figures } };
  const warnings = [
    ...designWarnings(array),
    ...accuracyWarnings(array.elements, array.maxFrequencyHz),
  ];
  deliver({ ...array, name: flags.name }, { text: describe(result), json, warnings }, flags);
}

export function addOptimize(program: Command): void {
  const command = program
    .command('optimize')
    .alias('optimise')
    .description('an array that meets a goal at every frequency')
    .requiredOption('-b, --band <range>', 'such as 14-30MHz', flag.band)
    .option(
      '--sub-band <range>',
      'only these parts count; repeat the flag for each',
      (text, earlier: [number, number][] = []) => [...earlier, flag.band(text)],
    )
    .option('-g, --gain <dBi>', 'hold this realised gain on the shortest boom', flag.decibels)
    .option('--max-vswr <ratio>', 'default: 2', flag.number)
    .option('--max-boom <length>', 'such as 10m or 33ft', flag.length)
    .option('--max-elements <count>', 'at least 2', flag.number)
    .option('--no-resistor', 'end the feeder open or shorted')
    .option('--effort <factor>', 'multiplies the number of designs tried (default: 1)', flag.number)
    .option('--seed <number>', 'the same seed gives the same design (default: 1)', flag.number)
    .option('--workers <count>', 'default: one a core', flag.number)
    .option('--name <text>', 'kept in the saved file');
  flag
    .withOutput(flag.withReport(flag.withMaterials(command), 'the cut list'), SAVE_HELP)
    .addHelpText(
      'after',
      `
Without --gain, it finds the best worst-case gain within the limits.

Examples:
  lpda optimize --band 54-216MHz --gain 9 -o vhf.json
  lpda optimize --band 14-30MHz --max-boom 10m --max-elements 12 --diameter 20mm
  lpda optimize --band 14-21.45MHz --sub-band 14-14.35MHz --sub-band 21-21.45MHz --no-resistor`,
    )
    .action(search);
}
