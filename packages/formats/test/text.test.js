import { expect, test } from 'vitest';
import {
  decodeText,
  importArray,
  parseBand,
  parseFrequency,
  parseLength,
  readTouchstone,
} from '../src/index.ts';
import { refusal } from './helpers.js';

const TEXT = 'CM café – 5 €\nCE';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each(
  Object.entries({
    'UTF-8': Buffer.from(TEXT),
    'UTF-8 with a mark': Buffer.from(`\uFEFF${TEXT}`),
    'UTF-16LE': utf16(TEXT),
    'UTF-16LE with a mark': utf16(`\uFEFF${TEXT}`),
    'UTF-16BE': utf16(TEXT).swap16(),
    'UTF-16BE with a mark': utf16(`\uFEFF${TEXT}`).swap16(),
    'Windows-1252': Buffer.from('CM caf\xe9 \x96 5 \x80\nCE', 'latin1'),
  }),
)('decodes %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('refuses a workbook, and any file over 1 MB', () => {
  expect(refusal(() => decodeText(Buffer.from('PK\x03\x04 sheet'))).message).toMatch(/as CSV/);
  const large = 'x'.repeat(2 ** 20 + 1);
  for (const call of [
    () => decodeText(Buffer.from(large)),
    () => importArray(large),
    () => readTouchstone(large),
  ]) {
    expect(refusal(call).code).toBe('LIMIT_EXCEEDED');
  }
});

test.each([
  [parseLength, '12mm', 0.012],
  [parseLength, '0.5in', 0.0127],
  [parseLength, '1/2in', 0.0127],
  [parseLength, '1-1/4"', 0.03175],
  [parseLength, '¾ inch', 0.01905],
  [parseLength, ' 10 M ', 10],
  [parseLength, '33ft', 10.0584],
  [parseLength, '5\' 6"', 1.6764],
  [parseLength, '2.5', 2.5],
  [parseFrequency, '2.01', 2_010_000],
  [parseFrequency, '1.2GHz', 1.2e9],
  [parseFrequency, '500 khz', 5e5],
  [parseBand, '14-30MHz', [14e6, 30e6]],
  [parseBand, '1–2 GHz', [1e9, 2e9]],
  [parseBand, '900MHz-1.2GHz', [9e8, 1.2e9]],
  [parseBand, '14..30', [14e6, 30e6]],
])('reads quantity %#', (parse, text, expected) => {
  expect(parse(text)).toEqual(expected);
});

test.each([
  ...['', '12 furlongs', '1/0in', '-3m', '1,5m', '0x10'].map((text) => [text, parseLength]),
  ...['0', '14 m', '1e999'].map((text) => [text, parseFrequency]),
  ...['14', '30-14', '900-1.2GHz'].map((text) => [text, parseBand]),
])('refuses %j', (text, parse) => {
  expect(refusal(() => parse(text)).message).toContain(`"${text}"`);
});
