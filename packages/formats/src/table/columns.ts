import { frequencyExponentOf, type LengthUnit, lengthUnitOf } from '../text/units.js';

/** Tried in order on a heading's words, with its unit left out. */
const HEADINGS = {
  name: /^(?:array|antenna|design) name$|^name$/,
  omitted: /^not in this table$/,
  minFrequency: /^(?:min|minimum|lowest|low|start) freq(?:uency)?$|^f ?min$/,
  maxFrequency: /^(?:max|maximum|highest|high|top|stop) freq(?:uency)?$|^f ?max$/,
  reference: /^reference(?: impedance)?$/,
  feeder: /^feeder(?: impedance| z0)?$|^z0$/,
  stubOhms: /^stub(?: impedance| z0)$/,
  stubLength: /^stub(?: length)?$/,
  termination: /^termination$/,
  resistor: /^resistor$/,
  feedPoint: /^feed ?point$/,
  conductivity: /^conductivity\b/,
  leftBoom: /^left arm boom$/,
  offset: /^stack offset$/,
  other:
    /\b(?:boom|feeder|feed|line|stub|wall|inner|inside|gap|wave|wavelength) (?:length|dia|spacing|sep|thick)|\bratio\b|^[lh] d$|^length (?:to )?dia/,
  halfLength:
    /\b(?:half|semi|arm|leg|side)\b.*\b(?:length|len|element|el|l)\b|\b(?:length|len|l)\b.*\b(?:half|arm|leg|side)\b|^(?:halflength|half|arm|leg)$|\b(?:cent(?:re|er)|boom|middle) to (?:the )?(?:tip|end)\b|\b(?:length|len)\b.* from (?:the )?(?:cent(?:re|er)|boom|middle)\b|\btip to (?:the )?(?:cent(?:re|er)|boom)\b/,
  position:
    /\b(?:position|pos|location|cumulative|station)\b|^x$|\b(?:distance|dist|spacing) (?:from|along|on) (?!(?:the )?(?:prev|last|preced|next))/,
  spacing:
    /\b(?:spacing|space|separation)\b|^gap$|\b(?:distance|dist|gap) (?:(?:to|from) (?:the )?(?:next|prev|preced)|between)/,
  distance: /^(?:distance|dist)$/,
  diameter: /\b(?:diameter|diam|dia|od|ø|awg)(?: |$)|^ø|^tub(?:e|ing)(?: size)?$/,
  radius: /\b(?:radius|rad)\b/,
  length: /\b(?:length|len|tip to tip)\b|^l$/,
} as const;

export type Quantity = keyof typeof HEADINGS;

export interface Column {
  readonly quantity: Quantity;
  readonly heading: string;
  readonly words: string;
  readonly index: number;
  readonly unit?: LengthUnit | 'awg';
  /** The power of ten from a frequency's unit to hertz. */
  readonly exponent?: number;
}

const LONGEST_HEADING = 100;
/** Units that a length cannot be had from. */
const FOREIGN_UNIT = /wavelength|lambda|λ|\bwl\b|%|\bswg\b/i;

export function columnOf(heading: string, index: number): Column | undefined {
  if (heading.length > LONGEST_HEADING || FOREIGN_UNIT.test(heading)) return undefined;
  const spaced = heading
    .replace(/([a-z]{2})(?=[A-Z])/g, '$1 ')
    .replace(/½|(?:\b1 ?)?\/ ?2\b/, ' half ');
  const all: string[] = spaced.toLowerCase().match(/[\p{L}\d]+|["”″]|['’′](?!\p{L})/gu) ?? [];
  // "in" is inches only as the last word: not in "Length in mm" or "Length in total".
  const isUnit = (word: string, k: number): boolean =>
    lengthUnitOf(word) !== undefined &&
    (word !== 'in' || k === all.length - 1 || /\(in\b/i.test(heading));
  const units = new Set(all.filter(isUnit).map(lengthUnitOf));
  const exponent = all.map(frequencyExponentOf).find((value) => value !== undefined);
  const words = all
    .filter((word, k) => !isUnit(word, k) && frequencyExponentOf(word) === undefined)
    .filter((word) => !/^(?:ohms?|ω)$/.test(word))
    .join(' ')
    .replace(/ in$/, '');
  const quantity = (Object.keys(HEADINGS) as Quantity[]).find((key) => HEADINGS[key].test(words));
  if (!quantity || quantity === 'other') return undefined;
  const unit = all.includes('awg') ? 'awg' : units.size === 1 ? [...units][0] : undefined;
  // "Stub (ohms)" is the stub's impedance.
  const inOhms = quantity === 'stubLength' && /ohm|Ω/i.test(heading);
  return { quantity: inOhms ? 'stubOhms' : quantity, heading, words, index, unit, exponent };
}
