import { badInput } from '../errors.js';
import { checkSize } from './lines.js';

declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

/** Bytes 0x80 to 0x9F. Some releases of Node decode this code page as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Without a byte-order mark, UTF-16 shows in the zero half of every ASCII character. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  bytes.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) <= bytes.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const characters = Array.from(bytes, (b) => WINDOWS_1252[b - 0x80] ?? String.fromCharCode(b));
    return characters.join('').replace(/^ï»¿/, '');
  }
}

/** A file's text, from UTF-8, UTF-16 or Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  checkSize(bytes.length);
  const text = decode(bytes);
  // eslint-disable-next-line no-control-regex -- control characters are what marks a binary file
  if (!/[\0-\x08\x0e-\x19]/.test(text)) return text;
  const isWorkbook = text.startsWith('PK') || (bytes[0] === 0xd0 && bytes[1] === 0xcf);
  throw badInput(
    isWorkbook
      ? 'The file is a workbook or an archive, not text. Save the sheet as CSV.'
      : 'The file is binary, not text. Save it as a NEC deck, CSV, JSON or Touchstone.',
  );
}
