import { badLine, quoted } from '../errors.js';
import type { Card } from './cards.js';
import { evaluate, NAME } from './expression.js';

const DEFINITION = new RegExp(String.raw`^(${NAME})\s*=(.*)$`, 'su');

/** `SY a=1, b=2*a` */
export function defineSymbols({ text, line }: Card, symbols: Map<string, number>): void {
  for (const part of text.split(',').map((piece) => piece.trim())) {
    if (!part) continue;
    const definition = DEFINITION.exec(part);
    if (!definition) {
      throw badLine(line, `${quoted(part)} is not name=value. Decimals take a point, not a comma.`);
    }
    symbols.set(definition[1].toLowerCase(), evaluate(definition[2], symbols, line));
  }
}
