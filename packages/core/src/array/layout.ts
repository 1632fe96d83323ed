import { between, distance } from '../math/vector.js';
import type { ArrayElement, DipoleArray, Line } from './dipole-array.js';
import type { Point, Wire } from './wires.js';

type Metal = Pick<DipoleArray, 'elements' | 'wires'>;

export function distanceM(first: ArrayElement, second: ArrayElement): number {
  const across = (first.offsetM ?? 0) - (second.offsetM ?? 0);
  return Math.sqrt((first.positionM - second.positionM) ** 2 + across ** 2);
}

/** Where an element's centre or a port is. Undefined for a junction of lines. */
export function nodePointM(array: DipoleArray, node: number): Point | undefined {
  const element = array.elements[node - 1];
  if (element) return [element.positionM, 0, element.offsetM ?? 0];
  const port = array.ports?.find((candidate) => candidate.node === node);
  const wire = port && array.wires?.[port.wire - 1];
  return wire && between(wire.fromM, wire.toM, port.fraction);
}

/** A line's physical length, whether given or implied. */
export function lineLengthM(array: DipoleArray, line: Line): number {
  return line.lengthM ?? distance(nodePointM(array, line.from)!, nodePointM(array, line.to)!);
}

function boomEndsM({ elements, wires = [] }: Metal): [number, number] {
  const positions = elements.length
    ? elements.map((element) => element.positionM)
    : wires.flatMap((wire) => [wire.fromM[0], wire.toM[0]]);
  return [Math.min(...positions), Math.max(...positions)];
}

/** From the rearmost element to the foremost, without any stub. With none, the wires' span in x. */
export function boomLengthM(array: Metal): number {
  const [rearM, frontM] = boomEndsM(array);
  return frontM - rearM;
}

/** The position that a site or a stack turns the antenna about. */
export function boomMidpointM(array: Metal): number {
  if (array.elements.length === 0) return 0;
  const [rearM, frontM] = boomEndsM(array);
  return (rearM + frontM) / 2;
}

/** 1 if the elements shorten toward higher positions (or neither way), else −1. */
export function forwardSign({ elements, wires = [] }: Metal): 1 | -1 {
  if (elements.length === 0) return wiresForwardSign(wires);
  const tapered = taperSign(elements);
  if (tapered) return tapered;
  const meanPosition = elements.reduce((sum, e) => sum + e.positionM, 0) / elements.length;
  let trend = 0;
  let size = 0;
  for (const { positionM, lengthM } of elements) {
    trend += (positionM - meanPosition) * (lengthM - elements[0].lengthM);
    size += Math.abs(positionM - meanPosition) * lengthM;
  }
  return trend > 1e-9 * size ? -1 : 1;
}

/** The way that three steps in four shorten, if any: one odd element must not turn a taper round. */
function taperSign(elements: readonly ArrayElement[]): 1 | -1 | undefined {
  const inOrder = elements.slice().sort((a, b) => a.positionM - b.positionM);
  let [shorter, longer] = [0, 0];
  for (let k = 1; k < inOrder.length; k++) {
    // Elements one above another have no order along the boom.
    if (inOrder[k].positionM === inOrder[k - 1].positionM) return undefined;
    const ratio = inOrder[k].lengthM / inOrder[k - 1].lengthM;
    if (ratio < 1 - 1e-9) shorter++;
    else if (ratio > 1 + 1e-9) longer++;
  }
  const enough = 0.75 * (inOrder.length - 1);
  return shorter >= enough ? 1 : longer >= enough ? -1 : undefined;
}

/** The covariance, over all the metal, of position and squared distance from the boom. */
function wiresForwardSign(wires: readonly Wire[]): 1 | -1 {
  // Simpson's rule is exact for these cubics, so splitting a wire changes nothing.
  const samples = wires.flatMap(({ fromM, toM }) =>
    [1, 4, 1].map((weight, k) => ({
      at: between(fromM, toM, k / 2),
      weight: weight * distance(fromM, toM),
    })),
  );
  const total = (read: (at: Point) => number): number =>
    samples.reduce((sum, { at, weight }) => sum + weight * read(at), 0);
  const metal = total(() => 1);
  const [x, y, z] = [0, 1, 2].map((axis) => total((at) => at[axis]) / metal);
  const moment = (at: Point): number => (at[0] - x) * ((at[1] - y) ** 2 + (at[2] - z) ** 2);
  return total(moment) > 1e-6 * total((at) => Math.abs(moment(at))) ? -1 : 1;
}

/** The nodes that a line, a network, a termination or a source touches. */
export function connectedNodes(
  parts: Pick<DipoleArray, 'lines' | 'networks' | 'terminations' | 'sources'>,
): Set<number> {
  const nodes = new Set<number>();
  for (const { node } of parts.sources ?? []) nodes.add(node);
  for (const { from, to } of parts.lines) nodes.add(from).add(to);
  for (const { from, to } of parts.networks ?? []) nodes.add(from).add(to);
  for (const { node } of parts.terminations ?? []) nodes.add(node);
  return nodes;
}

export function highestNode(array: DipoleArray): number {
  const portNodes = (array.ports ?? []).map((port) => port.node);
  return Math.max(array.elements.length, array.sourceNode, ...portNodes, ...connectedNodes(array));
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
