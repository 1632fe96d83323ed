// Results as text for people.
import {
  boomLengthM,
  type Complex,
  type DipoleArray,
  type Sweep,
  type Termination,
} from '@lpda/core';
import { boomSpacingM, cutList, regularGeometry, uniformFeederOhms } from '@lpda/geometry';
import Table from 'cli-table3';
import { printable } from './terminal.js';

export const figure = (value: number, digits = 4): number => Number(value.toPrecision(digits));

export const megahertz = (hertz: number): number => figure(hertz / 1e6, 15);

export const impedance = ({ re, im }: Complex): string =>
  `${re.toFixed(1)} ${im < 0 ? '-' : '+'} j${Math.abs(im).toFixed(1)}`;

export function table(head: string[], rows: (string | number)[][]): string {
  const drawn = new Table({
    head,
    colAligns: head.map(() => 'right'),
    style: { head: [], border: [], compact: true },
  });
  for (const row of rows) drawn.push(row);
  return drawn.toString();
}

/** Labelled lines; one whose value is false or absent is left out. */
export function facts(rows: Record<string, string | false | null | undefined>): string {
  const present = Object.entries(rows).filter(([, value]) => value);
  return present.map(([label, value]) => `${label.padEnd(16)}${value}`).join('\n');
}

const inUnits = (metres: number, imperial?: boolean): string =>
  imperial ? (metres / 0.0254).toFixed(3) : (metres * 1000).toFixed(metres < 0.1 ? 2 : 1);

function termination({ kind, ohms, stubLengthM, node }: Termination, imperial?: boolean): string {
  const end = kind === 'RESISTOR' ? `${figure(ohms ?? 0)} Ω resistor` : kind.toLowerCase();
  const stub =
    stubLengthM && ` on a stub of ${inUnits(stubLengthM, imperial)} ${imperial ? 'in' : 'mm'}`;
  return `${end}${stub || ''} at node ${node}`;
}

export function describeArray(array: DipoleArray, imperial?: boolean): string {
  const [regular, feeder, boom] = [
    regularGeometry(array),
    uniformFeederOhms(array),
    boomLengthM(array),
  ];
  const band = [...new Set([array.minFrequencyHz, array.maxFrequencyHz])];
  return facts({
    Name: array.name && printable(array.name),
    Notes: array.notes && printable(array.notes).replace(/(?<=^.{150}).+/u, '…'),
    Band: `${band.map((hertz) => figure(hertz / 1e6, 5)).join(' to ')} MHz`,
    Elements: `${array.elements.length}, fed at node ${array.sourceNode} from ${array.referenceOhms} Ω`,
    Boom: imperial ? `${figure(boom / 0.3048)} ft` : `${figure(boom)} m`,
    'Tau and sigma': regular && `${figure(regular.tau)} and ${figure(regular.sigma)}`,
    'Nominal gain': regular?.nominalGainDb != null && `${figure(regular.nominalGainDb, 3)} dB`,
    Feeder:
      feeder !== null &&
      `${figure(feeder)} Ω` +
        (feeder < 500
          ? `: round booms ${figure(boomSpacingM(feeder, 1), 3)} diameters apart, centre to centre`
          : ''),
    Termination: array.terminations?.map((stub) => termination(stub, imperial)).join('; '),
  });
}

export function describeCutList(array: DipoleArray, imperial?: boolean): string {
  const unit = imperial ? 'in' : 'mm';
  const lengths = ['Tip to tip', 'Arm', 'Diameter', 'Position'].map((name) => `${name}\n${unit}`);
  return table(
    ['No.', ...lengths, 'Left arm\nboom', 'Right arm\nboom'],
    cutList(array).map((row) => [
      row.element,
      ...[row.lengthM, row.armLengthM, row.diameterM, row.positionM].map((m) =>
        inUnits(m, imperial),
      ),
      ...[row.leftArmBoom, row.rightArmBoom].map((boom) => boom?.toLowerCase() ?? 'none'),
    ]),
  );
}

export function describeVerdict(sweep: Sweep): string {
  const notches = sweep.notches.map(
    (notch) => `${figure(notch.frequencyHz / 1e6)} MHz (${notch.depthDb.toFixed(1)} dB deep)`,
  );
  return facts({
    'Mean gain': `${sweep.meanGainDbi.toFixed(2)} dBi`,
    'Worst realised': `${sweep.worstRealizedGainDbi.toFixed(2)} dBi`,
    'Worst VSWR': sweep.worstVswr.toFixed(2),
    Notches: notches.join(', ') || 'none',
  });
}

export function describePoints({ points }: Sweep): string {
  return table(
    ['MHz', 'Impedance\nΩ', 'VSWR', 'Gain\ndBi', 'Realised\ndBi', 'Front/back\ndB'],
    points.map((point) => [
      (point.frequencyHz / 1e6).toFixed(3),
      impedance(point.inputImpedance),
      ...[point.vswr, point.gainDbi, point.realizedGainDbi].map((value) => value.toFixed(2)),
      point.frontToBackDb.toFixed(1),
    ]),
  );
}

export function print(...sections: (string | false | undefined)[]): void {
  process.stdout.write(`${sections.filter(Boolean).join('\n\n')}\n`);
}
