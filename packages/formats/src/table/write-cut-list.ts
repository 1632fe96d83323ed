import { type DipoleArray, type Line, lineLengthM } from '@lpda/core';
import { cutList } from '@lpda/geometry';
import { checkChoice } from '../errors.js';
import { rounded } from '../text/numbers.js';
import { METRES } from '../text/units.js';
import { type Cell, writeCsv } from './csv.js';
import { rearToFront } from './feed.js';

const DIGITS = 7;

/** By element, the line from the fed element behind it: the lines that a table can hold. */
function sectionsBehind(array: DipoleArray, isFed: (node: number) => boolean): Map<number, Line> {
  const fed = rearToFront(array.elements).filter(isFed);
  const sections = new Map<number, Line>();
  for (const [k, node] of fed.entries()) {
    const ends = [fed[k - 1], node];
    const line = array.lines.find(({ from, to }) => ends.includes(from) && ends.includes(to));
    if (line) sections.set(node, line);
  }
  return sections;
}

function omittedParts(array: DipoleArray, sections: Map<number, Line>, fedCount: number): string {
  const { elements, lines, terminations = [], loads = [] } = array;
  const isStretched = (line: Line): boolean =>
    Math.abs(lineLengthM(array, line) / lineLengthM(array, { ...line, lengthM: undefined }) - 1) >
    1e-4;
  const nodes = new Set(terminations.map(({ node }) => node).filter((n) => n <= elements.length));
  const parts = {
    'other lines': sections.size !== lines.length || sections.size !== fedCount - 1,
    'line lengths': [...sections.values()].some(isStretched),
    'velocity factors': [...lines, ...terminations].some((p) => (p.velocityFactor ?? 1) !== 1),
    'other terminations':
      nodes.size < terminations.length || terminations.some((t) => t.reactanceOhms),
    loads: loads.length > 0,
  };
  return Object.entries(parts)
    .flatMap(([name, omitted]) => (omitted ? name : []))
    .join(' and ');
}

/** One row an element: what to cut, then the feeder and band, so that the table opens again. */
export function cutListCsv(array: DipoleArray, units: 'METRIC' | 'IMPERIAL' = 'METRIC'): string {
  checkChoice('units', units, ['METRIC', 'IMPERIAL']);
  const unit = units === 'METRIC' ? 'mm' : 'in';
  const figure = (value?: number): Cell => value && rounded(value, DIGITS);
  const length = (lengthM?: number | null): Cell => lengthM && figure(lengthM / METRES[unit]);
  const cuts = cutList(array);
  const sections = sectionsBehind(array, (node) => cuts[node - 1].leftArmBoom !== null);
  const fedCount = cuts.filter((cut) => cut.leftArmBoom).length;

  const rows = cuts.map((cut, k): Record<string, Cell> => {
    const termination = array.terminations?.find(({ node }) => node === cut.element);
    const once = (value: Cell): Cell => (k === 0 ? value : undefined);
    // The empty texts keep a column that no row has a value for.
    return {
      Element: cut.element,
      [`Length (${unit})`]: length(cut.lengthM),
      [`Arm length (${unit})`]: length(cut.armLengthM),
      [`Diameter (${unit})`]: length(cut.diameterM),
      [`Position (${unit})`]: length(cut.positionM),
      [`Spacing (${unit})`]: length(cut.spacingM) ?? '',
      [`Stack offset (${unit})`]: length(array.elements[k].offsetM),
      'Left arm boom': cut.leftArmBoom ?? '',
      'Right arm boom': cut.rightArmBoom ?? '',
      'Conductivity (S/m)': figure(array.elements[k].conductivitySPerM),
      'Feeder (ohms)': figure(sections.get(cut.element)?.ohms),
      'Feed point': cut.element === array.sourceNode ? 'yes' : undefined,
      Termination: termination?.kind ?? '',
      [`Stub length (${unit})`]: length(termination?.stubLengthM),
      'Stub (ohms)': figure(termination?.stubOhms),
      'Resistor (ohms)': figure(termination?.ohms),
      'Min frequency (MHz)': once(rounded(array.minFrequencyHz / 1e6, 10)),
      'Max frequency (MHz)': once(rounded(array.maxFrequencyHz / 1e6, 10)),
      'Reference (ohms)': once(figure(array.referenceOhms)),
      'Array name': once(array.name),
      'Not in this table': once(omittedParts(array, sections, fedCount) || undefined),
    };
  });
  const header = Object.keys(rows[0]).filter((key) => rows.some((row) => row[key] !== undefined));
  return writeCsv([header, ...rows.map((row) => header.map((key) => row[key]))]);
}
