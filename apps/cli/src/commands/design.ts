import { LpdaError, type TerminationKind } from '@lpda/core';
import { designArray, designWarnings } from '@lpda/geometry';
import { type Command, Option } from 'commander';
import { checkSaving, deliver, SAVE_HELP } from '../deliver.js';
import type { WriteOptions } from '../files.js';
import { sweepJson } from '../json.js';
import * as flag from '../options.js';
import { describeVerdict } from '../report.js';
import { sweepWithProgress } from '../workers.js';

interface DesignFlags extends flag.MaterialFlags, flag.ReportFlags, WriteOptions {
  readonly gain?: number;
  readonly tau?: number;
  readonly sigma?: number;
  readonly band?: [number, number];
  readonly from?: number;
  readonly elements?: number;
  readonly lengthToDiameter?: number;
  readonly feeder?: number;
  readonly termination?: string;
  readonly stub?: number;
  readonly resistor?: number;
  readonly name?: string;
}

async function design(flags: DesignFlags): Promise<void> {
  checkSaving(flags);
  if (flags.gain === undefined && flags.tau === undefined) {
    throw new LpdaError('BAD_USER_INPUT', 'Give --gain (8 to 12), or --tau (between 0 and 1).');
  }
  const kind = flags.termination ?? (flags.resistor === undefined ? 'short' : 'resistor');
  const designed = designArray({
    gain: flags.gain,
    tau: flags.tau,
    sigma: flags.sigma,
    minFrequencyHz: flags.band?.[0] ?? flags.from,
    maxFrequencyHz: flags.band?.[1],
    elementCount: flags.elements,
    lengthToDiameter: flags.lengthToDiameter,
    diametersM: flags.diameter,
    referenceOhms: flags.impedance,
    feederOhms: flags.feeder,
    conductivitySPerM: flags.material,
    termination: {
      kind: kind.toUpperCase() as TerminationKind,
      stubLengthM: flags.stub,
      ohms: flags.resistor,
    },
  });
  const array = { ...designed, name: flags.name };
  const sweep = await sweepWithProgress(array, { points: 21 });
  const warnings = [...designWarnings(array), ...sweep.warnings];
  deliver(
    array,
    { text: describeVerdict(sweep), json: { sweep: sweepJson(sweep) }, warnings },
    flags,
  );
}

export function addDesign(program: Command): void {
  const command = program
    .command('design')
    .description("a regular array by Carrel's rules, with its cut list and solved figures")
    .option('-g, --gain <dB>', 'nominal, from 8 to 12', flag.decibels)
    .option('--tau <ratio>', 'each length over the one before, in place of a gain', flag.number)
    .option('--sigma <ratio>', 'the gap after an element over twice its length', flag.number)
    .option('-b, --band <range>', 'such as 14-30MHz', flag.band)
    .addOption(
      new Option(
        '--from <frequency>',
        'the lowest alone, if the count sets the top (default: 54MHz)',
      )
        .argParser(flag.frequency)
        .conflicts('band'),
    )
    .option('-n, --elements <count>', 'default: what the band needs, or 10', flag.number)
    .option('--length-to-diameter <ratio>', 'default: 125', flag.number)
    .option('--feeder <ohms>', "default: Carrel's value for the cable", flag.ohms)
    .addOption(
      new Option('--termination <kind>', 'default: short').choices(['open', 'short', 'resistor']),
    )
    .option('--stub <length>', 'default: an eighth of the longest wavelength', flag.length)
    .option('--resistor <ohms>', 'end the stub in this resistor', flag.ohms)
    .option('--name <text>', 'kept in the saved file');
  flag
    .withOutput(flag.withReport(flag.withMaterials(command), 'the cut list'), SAVE_HELP)
    .addHelpText(
      'after',
      `
Examples:
  lpda design --gain 9
  lpda design --gain 9 --band 88-108MHz --diameter 0.5in --material aluminium --imperial
  lpda design --tau 0.92 --band 900MHz-1.2GHz --resistor 75 -o uhf.json`,
    )
    .action(design);
}
