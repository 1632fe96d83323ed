import {
  type ArrayElement,
  type DipoleArray,
  forwardSign,
  type Termination,
  type TerminationKind,
} from '@lpda/core';
import { assumedFeederOhms } from '../assumed-design.js';
import { badLine, quoted } from '../errors.js';
import { rounded } from '../text/numbers.js';
import type { Table } from './table.js';

type Feed = Pick<DipoleArray, 'lines' | 'terminations' | 'sourceNode'>;

/** The elements' numbers from the long end to the short. */
export function rearToFront(elements: readonly ArrayElement[]): number[] {
  const sign = forwardSign({ elements });
  const place = (node: number): number => sign * elements[node - 1].positionM;
  return elements.map((_, k) => k + 1).sort((a, b) => place(a) - place(b));
}

function statedTerminations(table: Table, feederOhms: number): Termination[] {
  return table.rows.flatMap((row, k) => {
    const stubLengthM = table.lengthM(row, table.all('stubLength')[0]);
    const ohms = table.number(row, 'resistor');
    const implied = ohms !== undefined ? 'RESISTOR' : stubLengthM !== undefined ? 'SHORT' : '';
    const kind = table.text(row, 'termination')?.toUpperCase() ?? implied;
    if (!kind) return [];
    if (!['OPEN', 'SHORT', 'RESISTOR'].includes(kind)) {
      throw badLine(row.line, `the termination is ${quoted(kind)}, not OPEN, SHORT or RESISTOR.`);
    }
    const stubOhms = table.number(row, 'stubOhms') ?? feederOhms;
    return {
      node: k + 1,
      kind: kind as TerminationKind,
      ...(stubLengthM !== undefined && { stubLengthM, stubOhms }),
      ...(ohms !== undefined && { ohms }),
    };
  });
}

/** One feeder along the boom. Whatever the table does not state is added to `assumed`. */
export function feedOf(
  table: Table,
  elements: readonly ArrayElement[],
  referenceOhms: number,
  assumed: string[],
): Feed {
  const rowOf = (node: number): Table['rows'][number] => table.rows[node - 1];
  const booms = table.rows.map((row) => table.text(row, 'leftBoom')?.toUpperCase());
  const statesBooms = booms.some(Boolean);
  const fed = rearToFront(elements).filter((node) => !statesBooms || booms[node - 1]);
  const fedElements = fed.map((node) => elements[node - 1]);

  // A row's impedance is that of the section behind it, unless only the front row lacks one.
  const stated = table.rows.map((row) => table.number(row, 'feeder'));
  const isAhead = stated[fed[0] - 1] !== undefined && stated[fed[fed.length - 1] - 1] === undefined;
  const anyOhms = table.setting('feeder')?.value;
  const feederOhms = anyOhms ?? assumedFeederOhms(fedElements, referenceOhms);
  const lines = fed.slice(1).map((to, k) => ({
    from: fed[k],
    to,
    ohms: stated[(isAhead ? fed[k] : to) - 1] ?? feederOhms,
    transposed: !statesBooms || booms[to - 1] !== booms[fed[k] - 1],
  }));
  if (lines.length > 0 && (anyOhms === undefined || !statesBooms)) {
    assumed.push(`a ${statesBooms ? '' : 'transposed '}${rounded(feederOhms, 3)} Ω feeder`);
  }

  const sources = fed.filter((node) =>
    /^(?!no$|false$|0$)./i.test(table.text(rowOf(node), 'feedPoint') ?? ''),
  );
  if (sources.length > 1) throw badLine(rowOf(sources[1]).line, 'this is a second feed point.');
  const sourceNode = sources[0] ?? fed[fed.length - 1];
  if (sources.length === 0) assumed.push(`the feed point at element ${sourceNode}`);

  const terminations = statedTerminations(table, feederOhms);
  if (terminations.length === 0 && table.all('termination').length === 0 && lines.length > 0) {
    const stubLengthM = Math.max(...fedElements.map((element) => element.lengthM)) / 4;
    terminations.push({ node: fed[0], kind: 'SHORT', stubLengthM, stubOhms: feederOhms });
    assumed.push(`a shorted stub of ${rounded(stubLengthM, 3)} m behind element ${fed[0]}`);
  }
  return { lines, ...(terminations.length > 0 && { terminations }), sourceNode };
}
