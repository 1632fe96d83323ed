import { badLine, quoted } from '../errors.js';
import { decimal } from '../text/numbers.js';
import type { Card } from './cards.js';
import { evaluate, type Symbols } from './expression.js';
import { CONSTANTS } from './vocabulary.js';

const isNumber = (text: string): boolean => !Number.isNaN(decimal(text));

/** Splits at spaces, but not inside brackets or beside an operator that needs both sides. */
function splitAtSpaces(cell: string): string[] {
  const fields: string[] = [];
  let [depth, open] = [0, false];
  for (const word of cell.match(/\S+/g) ?? []) {
    const continues = open || /^[*/^)]|^[+-]$/.test(word);
    if (continues && fields.length > 0) fields[fields.length - 1] += ` ${word}`;
    else fields.push(word);
    for (const character of word) depth += character === '(' ? 1 : character === ')' ? -1 : 0;
    open = depth > 0 || '+-*/^'.includes(word[word.length - 1]);
  }
  return fields;
}

/** Whether words can be one expression, as `a -b` and `2 mm` can, and `0 -1.5` and `a b` cannot. */
function isOneField(words: readonly string[]): boolean {
  const follows = (word: string): boolean =>
    /^[+-]/.test(word) || CONSTANTS.has(word.toLowerCase());
  return words.length === 1 || (words.slice(1).every(follows) && !words.every(isNumber));
}

function splitFields({ text, line }: Card): string[] {
  const words = text.match(/\S+/g) ?? [];
  const withComma = words.filter((word) => word.includes(','));
  const looksDecimal = (word: string): boolean => /^[+-]?\d+,\d+(?:e[+-]?\d+)?$/i.test(word);
  if (words.length > 2 && !text.includes('.') && withComma.every(looksDecimal)) {
    const doubtful = withComma.find((word) => /,\d*[1-9]/.test(word));
    if (doubtful) {
      throw badLine(line, `${quoted(doubtful)} may be one number or two. Decimals take a point.`);
    }
  }
  const cells = text
    .split(/[\t,]/)
    .map(splitAtSpaces)
    .filter((cell) => cell.length > 0);
  // Where tabs or commas part every field, a space is part of an expression.
  const parted = cells.length > 2 && cells.every(isOneField);
  return parted ? cells.map((cell) => cell.join(' ')) : cells.flat();
}

/** A card's fields, numbered from 0. They are evaluated on demand, so a remark may follow them. */
export class Fields {
  readonly line: number;
  private readonly texts: string[];

  constructor(
    private readonly card: Card,
    private readonly symbols: Symbols,
  ) {
    this.line = card.line;
    this.texts = splitFields(card);
  }

  text(index: number): string {
    return this.texts[index] ?? '';
  }

  /** A missing field is zero. */
  number(index: number): number {
    return index < this.texts.length ? evaluate(this.texts[index], this.symbols, this.line) : 0;
  }

  /** An expression is rounded; a written fraction shows that a field is missing before it. */
  integer(index: number): number {
    const value = this.number(index);
    if (Number.isInteger(value) || !isNumber(this.texts[index])) return Math.round(value);
    throw badLine(
      this.line,
      `field ${index + 1} of ${this.card.name} is ${value}, but must be a whole number.`,
    );
  }

  /** Whether any field from this one on holds a number other than zero. */
  hasNumbersFrom(index: number): boolean {
    const rest = this.texts.slice(index);
    const valueOf = (text: string): number => this.symbols.get(text.toLowerCase()) ?? decimal(text);
    const remark = rest.findIndex((text) => /^\P{N}/u.test(text) && Number.isNaN(valueOf(text)));
    return rest.slice(0, remark < 0 ? undefined : remark).some((text) => valueOf(text) !== 0);
  }
}
