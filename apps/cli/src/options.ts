// Flags that several commands share, and how their text is read.
import type { Mesh, Model, Scale, SweepOptions } from '@lpda/core';
import { parseBand, parseFrequency, parseLength } from '@lpda/formats';
import { type Command, InvalidArgumentError, Option } from 'commander';

/** In siemens a metre. The aluminium is the 6061 alloy of most tubing. */
const METALS: Record<string, number> = {
  aluminium: 2.5e7,
  aluminum: 2.5e7,
  copper: 5.8e7,
  brass: 1.6e7,
  stainless: 1.4e6,
};

/** Lets commander name the flag whose text was refused. */
function reading<T>(parse: (text: string) => T): (text: string) => T {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  };
}

const numberIn = (unit: string): ((text: string) => number) =>
  reading((text) => {
    const digits = text.replace(new RegExp(`\\s*(${unit})$`, 'i'), '');
    if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits)) throw new Error('Give a number.');
    return Number(digits);
  });

export const number = numberIn('');
export const decibels = numberIn('dBi?');
export const ohms = numberIn('ohms?|Ω');
export const length = reading(parseLength);
export const frequency = reading(parseFrequency);
export const band = reading(parseBand);

// In "1,5mm" the comma is a decimal one, and reading it as a list would give a wrong antenna.
const lengths = reading((text) => {
  const sizes = text.split(',');
  if (sizes.length > 1 && sizes.some((size) => /\d\s*$/.test(size))) {
    throw new Error('Give each size its unit, as in 12mm,20mm, and use a point for decimals.');
  }
  return sizes.map(parseLength);
});

const conductivity = reading((text) => {
  if (Object.hasOwn(METALS, text.toLowerCase())) return METALS[text.toLowerCase()];
  if (Number(text) > 0) return Number(text);
  throw new Error(`Give a conductivity in S/m, or one of ${Object.keys(METALS).join(', ')}.`);
});

export interface MaterialFlags {
  readonly diameter?: number[];
  readonly material?: number;
  readonly impedance?: number;
}

export function withMaterials(command: Command): Command {
  return command
    .option('-d, --diameter <sizes>', 'the tubing at hand: 12mm, or 0.5in,0.75in', lengths)
    .option(
      '--material <metal>',
      'aluminium, copper, brass, stainless or S/m (default: lossless)',
      conductivity,
    )
    .option('-z, --impedance <ohms>', 'of the cable (default: 50)', ohms);
}

export interface ReportFlags {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly imperial?: boolean;
}

export function withReport(command: Command, csvHolds: string): Command {
  return command
    .option('--imperial', 'lengths in inches')
    .option('--json', 'print JSON, for scripts')
    .addOption(new Option('--csv', `print ${csvHolds} as CSV`).conflicts('json'));
}

export function withOutput(command: Command, description: string): Command {
  return command
    .option('-o, --output <file>', description)
    .option('--force', 'overwrite that file if it exists');
}

export function withInput(command: Command): Command {
  return command
    .argument('[file]', 'a NEC deck, element table or design file (default: standard input)')
    .option('--free-space', 'open a deck that is over ground as if it were not')
    .addOption(
      new Option('--length-unit <unit>', 'for a table that states none').choices([
        'm',
        'cm',
        'mm',
        'in',
        'ft',
      ]),
    );
}

export interface SweepFlags {
  readonly band?: [number, number];
  readonly frequency?: number;
  readonly points?: number;
  readonly linear?: boolean;
  readonly model: string;
  readonly fine?: boolean;
}

export function withSweep(command: Command, defaultPoints: string): Command {
  return command
    .option('-b, --band <range>', "such as 14-30MHz (default: the file's own)", band)
    .addOption(
      new Option('-f, --frequency <frequency>', 'one only, such as 1.2GHz')
        .argParser(frequency)
        .conflicts(['band', 'points']),
    )
    .option('-p, --points <count>', `how many frequencies (default: ${defaultPoints})`, number)
    .option('--linear', 'space them in equal steps, not equal ratios')
    .addOption(
      new Option('--model <model>', 'how currents are found')
        .choices(['full-wave', 'three-term', 'sinusoidal'])
        .default('full-wave'),
    )
    .option('--fine', 'double the full-wave mesh, to check convergence');
}

export function sweepOptionsOf(flags: SweepFlags): SweepOptions {
  const single = flags.frequency !== undefined;
  const [fromHz, toHz] = single ? [flags.frequency, flags.frequency] : (flags.band ?? []);
  const scale: Scale = flags.linear ? 'LINEAR' : 'LOG';
  const mesh: Mesh = flags.fine ? 'FINE' : 'NORMAL';
  const model = flags.model.toUpperCase().replace('-', '_') as Model;
  return { fromHz, toHz, points: single ? 1 : flags.points, scale, mesh, model };
}
