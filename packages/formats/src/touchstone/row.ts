import type { Complex } from '@lpda/core';
import { magnitude, reciprocal, times } from '../complex.js';
import { badLine, quoted } from '../errors.js';
import { decimal, shifted } from '../text/numbers.js';
import type { Options } from './option-line.js';
import type { MeasuredPoint } from './read.js';

/** Keeps the impedance of a perfect open circuit finite. */
const LEAST_DIVISOR = 1e-15;

const scaled = ({ re, im }: Complex, factor: number): Complex => ({
  re: re * factor + 0,
  im: im * factor + 0,
});

/** (1 − w)/(1 + w), which takes an admittance to its reflection, and back. */
function bilinear({ re, im }: Complex): Complex {
  const sum = { re: 1 + re, im };
  const divisor = magnitude(sum) < LEAST_DIVISOR ? { re: LEAST_DIVISOR, im: 0 } : sum;
  return times({ re: 1 - re, im: -im }, reciprocal(divisor));
}

function numbersOf(text: string, line: number): number[] {
  // Among three spaced words a comma is a decimal mark; anywhere else it separates.
  const spaced = text.split(/[\s;]+/).filter(Boolean);
  const words =
    spaced.length >= 3
      ? spaced.map((word) => word.replace(/,$/, '').replace(',', '.')).filter(Boolean)
      : text.split(/[\s,;]+/).filter(Boolean);
  const bad = words.find((word) => Number.isNaN(decimal(word)));
  if (bad !== undefined) throw badLine(line, `${quoted(bad)} is not a number.`);
  if (words.length === 3) return words.map(Number);
  throw badLine(
    line,
    `the row has ${words.length} numbers, but a one-port file (.s1p) has a frequency and one pair.`,
  );
}

function valueOf(first: number, second: number, notation: Options['notation']): Complex {
  if (notation === 'RI') return { re: first, im: second };
  const size = notation === 'DB' ? 10 ** (first / 20) : first;
  const angle = (second * Math.PI) / 180;
  return { re: size * Math.cos(angle), im: size * Math.sin(angle) };
}

export function readRow(
  text: string,
  line: number,
  { exponent, parameter, notation, referenceOhms }: Options,
  normalised: boolean,
): MeasuredPoint {
  const [frequency, first, second] = numbersOf(text, line);
  if (frequency < 0) throw badLine(line, `the frequency is ${frequency}, but cannot be negative.`);
  if (notation === 'MA' && first < 0) {
    throw badLine(line, `the magnitude is ${first}. Should the option line say DB or RI, not MA?`);
  }
  const value = valueOf(first, second, notation);
  const unit = normalised ? 1 : referenceOhms;
  let s11 = value;
  if (parameter === 'Y') s11 = bilinear(scaled(value, unit));
  if (parameter === 'Z') s11 = scaled(bilinear(scaled(value, 1 / unit)), -1);
  const impedance = scaled(bilinear(scaled(s11, -1)), referenceOhms);
  const frequencyHz = shifted(frequency, exponent);
  if (!Number.isFinite(frequencyHz + magnitude(s11) + magnitude(impedance))) {
    throw badLine(line, 'the numbers are too large to be a measurement.');
  }
  return { frequencyHz, s11, impedance };
}
