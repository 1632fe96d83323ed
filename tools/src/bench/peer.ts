import { type DipoleArray, SPEED_OF_LIGHT } from '@lpda/core';
import { type Nec2cRun, runNec2c } from '../nec2c.js';

/**
 * nec2c on a regular array with a shorted stub, as fast as it can fairly go: 10 segments a
 * wavelength and 11 a wire, coarser than an exported deck, and no printing of currents.
 */
export function nec2cSweep(array: DipoleArray, points: number): Nec2cRun {
  const { elements, lines, terminations = [], minFrequencyHz, maxFrequencyHz } = array;
  const segments = elements.map(
    ({ lengthM }) => Math.max(11, Math.round((10 * lengthM * maxFrequencyHz) / SPEED_OF_LIGHT)) | 1,
  );
  const centre = (element: number): number[] => [element, (segments[element - 1] + 1) / 2];
  const [{ stubOhms = 0, stubLengthM = 0 }, stubTag] = [terminations[0], elements.length + 1];
  const ratio = (maxFrequencyHz / minFrequencyHz) ** (1 / (points - 1));
  const cards = [
    ['CE'],
    ...elements.map(({ positionM: x, lengthM, diameterM }, n) => {
      return ['GW', n + 1, segments[n], x, -lengthM / 2, 0, x, lengthM / 2, 0, diameterM / 2];
    }),
    ['GW', stubTag, 1, 0, -0.005, 500, 0, 0.005, 500, 0.0001],
    ['GE', 0],
    ...lines.map(({ from, to, ohms }) => ['TL', ...centre(from), ...centre(to), -ohms, 0]),
    ['TL', ...centre(1), stubTag, 1, stubOhms, stubLengthM, 0, 0, 1e9, 0],
    ['EX', 0, ...centre(array.sourceNode), 0, 1, 0],
    ['PT', -1],
    ['FR', 1, points, 0, 0, minFrequencyHz / 1e6, ratio],
    ['RP', 0, 1, 2, 1000, 90, 0, 0, 180],
    ['EN'],
  ];
  const field = (value: string | number): string | number =>
    typeof value === 'number' ? Number(value.toPrecision(8)) : value;
  return runNec2c(cards.map((card) => `${card.map(field).join(' ')}\n`).join(''));
}
