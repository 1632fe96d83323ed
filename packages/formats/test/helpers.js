import { LpdaError } from '@lpda/core';
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

/** The typed error that a call throws. */
export function refusal(call) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(LpdaError);
    expect(error.message).not.toMatch(/[\r\n]/);
    return error;
  }
  throw new Error('Nothing was refused.');
}

export function expectRefusal(call, code, line, pattern) {
  const error = refusal(call);
  expect(error.message).toMatch(pattern);
  expect(error.message).toMatch(new RegExp(`^Line ${line}: `));
  expect([error.code, error.details.line]).toEqual([code, line]);
}

/** For `toEqual`: the same structure, with numbers to some significant digits. */
export function roughly(value, digits = 9) {
  if (Array.isArray(value)) return value.map((item) => roughly(item, digits));
  if (typeof value === 'number') {
    return expect.closeTo(value, digits - 1 - Math.floor(Math.log10(Math.abs(value) || 1)));
  }
  if (typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([k, item]) => [k, roughly(item, digits)]));
}

export const mismatch = (a, b) =>
  Math.hypot(a.re - b.re, a.im - b.im) / Math.hypot(a.re + b.re, a.im - b.im);

export const codes = ({ warnings }) => warnings.map((warning) => warning.code);

/** What fixtures/three-elements.nec and .csv describe. */
export const THREE_ELEMENTS = [
  { lengthM: 3, diameterM: 0.01, positionM: 0 },
  { lengthM: 2.5, diameterM: 0.008, positionM: 0.75 },
  { lengthM: 2.1, diameterM: 0.006, positionM: 1.35 },
];
