import type { Point } from '../array/wires.js';
import type { Structure } from './structure.js';

/** Opposite corners of the box that holds all the wires. */
export function boundsOf({ wires }: Pick<Structure, 'wires'>): { lowM: Point; highM: Point } {
  const lowM: [number, number, number] = [Infinity, Infinity, Infinity];
  const highM: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const { fromM, toM } of wires) {
    for (let axis = 0; axis < 3; axis++) {
      const from = fromM[axis];
      const to = toM[axis];
      if (from < lowM[axis] || to < lowM[axis]) lowM[axis] = Math.min(from, to);
      if (from > highM[axis] || to > highM[axis]) highM[axis] = Math.max(from, to);
    }
  }
  return { lowM, highM };
}
