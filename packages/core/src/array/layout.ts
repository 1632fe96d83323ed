import type { ArrayElement, DipoleArray, Line } from './dipole-array.js';

export function distanceM(first: ArrayElement, second: ArrayElement): number {
  const across = (first.offsetM ?? 0) - (second.offsetM ?? 0);
  return Math.sqrt((first.positionM - second.positionM) ** 2 + across ** 2);
}

/** A line's physical length, whether given or implied. */
export function lineLengthM({ elements }: DipoleArray, line: Line): number {
  return line.lengthM ?? distanceM(elements[line.from - 1], elements[line.to - 1]);
}

/** From the rearmost element to the foremost, without any stub. */
export function boomLengthM({ elements }: Pick<DipoleArray, 'elements'>): number {
  const positions = elements.map((element) => element.positionM);
  return Math.max(...positions) - Math.min(...positions);
}

/** 1 if the elements shorten toward higher positions (or neither way), else −1. */
export function forwardSign({ elements }: Pick<DipoleArray, 'elements'>): 1 | -1 {
  const meanPosition = elements.reduce((sum, e) => sum + e.positionM, 0) / elements.length;
  let trend = 0;
  let size = 0;
  for (const { positionM, lengthM } of elements) {
    trend += (positionM - meanPosition) * (lengthM - elements[0].lengthM);
    size += Math.abs(positionM - meanPosition) * lengthM;
  }
  return trend > 1e-9 * size ? -1 : 1;
}

/** The nodes that a line, a termination or the source touches. */
export function connectedNodes(array: DipoleArray): Set<number> {
  const nodes = new Set([array.sourceNode]);
  for (const { from, to } of array.lines) nodes.add(from).add(to);
  for (const { node } of array.terminations ?? []) nodes.add(node);
  return nodes;
}

/** Each pair of elements once, with their numbers. */
export function forEachPair(
  elements: readonly ArrayElement[],
  visit: (first: ArrayElement, second: ArrayElement, m: number, n: number) => void,
): void {
  for (let m = 0; m < elements.length; m++) {
    for (let n = m + 1; n < elements.length; n++) visit(elements[m], elements[n], m + 1, n + 1);
  }
}
