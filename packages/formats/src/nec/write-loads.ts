import { type Load, LpdaError } from '@lpda/core';
import { magnitude, reciprocal } from '../complex.js';
import { card } from './write-card.js';

const OPEN_OHMS = 1e15;

/** NEC adds in series the loads that share a segment, and takes a part of value 0 as absent. */
export function loadCards(load: Load, segment: number): string[] {
  const { element, kind, ohms = 0, henries = 0, farads = 0, reactanceOhms = 0 } = load;
  const ofType = (type: number, ...values: number[]): string =>
    card('LD', [type, element, segment, segment], values);
  const stores = henries > 0 || farads > 0;
  if (kind === 'SERIES') {
    if (!stores) return [ofType(4, ohms, reactanceOhms)];
    return [
      ofType(0, ohms, henries, farads),
      ...(reactanceOhms ? [ofType(4, 0, reactanceOhms)] : []),
    ];
  }
  if (load.ohms === 0 || load.reactanceOhms === 0) return [];
  if (!reactanceOhms && (stores || ohms)) return [ofType(1, ohms, henries, farads)];
  if (stores) {
    throw new LpdaError(
      'UNSUPPORTED_MODEL',
      `NEC has no card for the load in element ${element}: a fixed reactance in parallel with ` +
        'henries or farads. Give the reactance as one of those.',
    );
  }
  const siemens = { re: ohms && 1 / ohms, im: reactanceOhms && -1 / reactanceOhms };
  const { re, im } = magnitude(siemens) > 0 ? reciprocal(siemens) : { re: OPEN_OHMS, im: 0 };
  return [ofType(4, re, im)];
}
