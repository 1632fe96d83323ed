import { warningAt } from '../errors.js';
import { rounded } from '../text/numbers.js';
import { lengthOf, type NecModel } from './model.js';
import type { Rod } from './rods.js';

/** The one conductivity that gives an element the same mean skin resistance as its LD 5 cards. */
export function conductivityOf(rod: Rod, { conductors, warnings }: NecModel): number | undefined {
  const pieces = rod.wires.map((wire) => {
    const { loss = 0, segments = 0, line } = conductors.get(wire) ?? {};
    return { wire, line, loss: loss / wire.segments, covered: segments === wire.segments };
  });
  const line = pieces.find((piece) => piece.line)?.line;
  if (!line) return undefined;
  const lengthM = pieces.reduce((sum, { wire }) => sum + lengthOf(wire), 0);
  const meanLoss = pieces.reduce(
    (sum, { wire, loss }) => sum + (loss * lengthOf(wire)) / lengthM,
    0,
  );
  if (pieces.some(({ loss, covered }) => !covered || Math.abs(loss / meanLoss - 1) > 1e-6)) {
    const message = `LD 5 covers the element of line ${rod.line} unevenly; its loss was averaged.`;
    warnings.push(warningAt('CONDUCTIVITY_AVERAGED', line, message));
  }
  return rounded(meanLoss ** -2, 12);
}
