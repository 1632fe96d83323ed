import { between, subtract, unit } from '../math/vector.js';
import type { Structure } from '../structure/structure.js';
import { type JointFunction, jointFunctions, mirrorFunctions } from './joint-functions.js';
import type { CurrentMesh, EndLoad, Mesher, Segment } from './mesh.js';
import { isMirrorSymmetric, sideOf, sidesOf } from './mirror.js';
import { mostSegments, segmentCount, tipNodeM } from './subdivision.js';
import {
  type Branch,
  isTip,
  type Joint,
  type Span,
  spanLengthM,
  type Topology,
  topologyOf,
} from './topology.js';

function countOn(span: Span, frequencyHz: number, refinement: number): number {
  // A lone wire gets a node at its centre, as an element has.
  const pieces = span.ends.every((end) => isTip(end.joint)) ? 2 : 1;
  const lengthM = spanLengthM(span) / pieces;
  const wanted = refinement * segmentCount(lengthM, span.conductorM, frequencyHz);
  return pieces * Math.min(wanted, mostSegments(lengthM, span.wire.diameterM, frequencyHz));
}

/** Which ends are free tips with room for a node near them. */
const tipsOf = (span: Span, count: number): boolean[] =>
  span.ends.map(
    (end) => isTip(end.joint) && spanLengthM(span) > 1.93 * count * span.wire.diameterM,
  );

/** The nodes of a span, as shares of the way along it. */
function divide(span: Span, count: number): number[] {
  const lengthM = spanLengthM(span);
  const shares = [0];
  for (let k = 1; k <= count; k++) shares.push(k / count);
  const tip = tipNodeM(span.wire.diameterM, lengthM / count) / lengthM;
  const [atStart, atEnd] = tipsOf(span, count);
  if (atStart) shares.splice(1, 0, tip);
  if (atEnd) shares.splice(-1, 0, 1 - tip);
  return shares;
}

const crossesMirror = (span: Span): boolean => sidesOf(span)[0] * sidesOf(span)[1] < 0;
const reachesPlusY = (span: Span): boolean => sidesOf(span).includes(1);

function functionsAt(joint: Joint, isMirrored: boolean): JointFunction[] {
  const side = isMirrored ? sideOf(joint.atM[1], joint.branches[0].span) : 1;
  if (side !== 0) return side > 0 ? jointFunctions(joint) : [];
  return mirrorFunctions(
    joint,
    joint.branches.filter((branch) => reachesPlusY(branch.span)),
  );
}

/** For any wires: finds their junctions, and any mirror symmetry. */
export function wireMesher(structure: Structure): Mesher {
  const topology = topologyOf(structure);
  const isSymmetric = isMirrorSymmetric(topology);
  const functions: JointFunction[][] = [];
  const plan = (frequencyHz: number, refinement: number): Plan => {
    const counts = topology.spans.map((span) => countOn(span, frequencyHz, refinement));
    // The plane must cut at a node.
    const isMirrored =
      isSymmetric && topology.spans.every((span, k) => counts[k] % 2 === 0 || !crossesMirror(span));
    functions[+isMirrored] ??= topology.joints.flatMap((joint) => functionsAt(joint, isMirrored));
    return { counts, isMirrored, functions: functions[+isMirrored] };
  };
  return {
    countUnknowns: (frequencyHz, refinement) => sizeOf(topology, plan(frequencyHz, refinement)),
    mesh: (frequencyHz, refinement) =>
      meshWires(topology, plan(frequencyHz, refinement), structure.ports.length, frequencyHz),
  };
}

interface Plan {
  /** Of each span's segments, before the nodes near tips. */
  readonly counts: readonly number[];
  readonly isMirrored: boolean;
  readonly functions: readonly JointFunction[];
}

function sizeOf({ spans }: Topology, { counts, isMirrored, functions }: Plan): number {
  return spans.reduce((size, span, k) => {
    const inner = counts[k] - 1 + tipsOf(span, counts[k]).filter(Boolean).length;
    if (!isMirrored) return size + inner;
    return size + (crossesMirror(span) ? (inner + 1) / 2 : reachesPlusY(span) ? inner : 0);
  }, functions.length);
}

function meshWires(
  topology: Topology,
  plan: Plan,
  portCount: number,
  frequencyHz: number,
): CurrentMesh {
  const { counts, isMirrored, functions } = plan;
  const size = sizeOf(topology, plan);
  const segments: Segment[] = [];
  const segmentAt = new Map<Branch, Segment>();
  let next = 0;
  topology.spans.forEach((span, index) => {
    if (isMirrored && !reachesPlusY(span)) return;
    const pieces = segmentsOf(span, divide(span, counts[index]));
    span.ends.forEach((branch) => segmentAt.set(branch, pieces.at(-branch.end)!));
    const isKept = (piece: Segment): boolean => !isMirrored || piece.middleM[1] > 0;
    for (let k = 1; k < pieces.length; k++) {
      if (!isKept(pieces[k - 1]) && !isKept(pieces[k])) continue;
      pieces[k - 1].terms.push({ unknown: next, atStart: 0, atEnd: 1 });
      pieces[k].terms.push({ unknown: next++, atStart: 1, atEnd: 0 });
    }
    segments.push(...pieces.filter(isKept));
  });
  for (const { flow, port } of functions) {
    const unknown = port === undefined ? next++ : size - portCount + port;
    for (const [branch, amperes] of flow) {
      const [atStart, atEnd] = branch.end === 0 ? [amperes, 0] : [0, -amperes];
      segmentAt.get(branch)!.terms.push({ unknown, atStart, atEnd });
    }
  }
  return { size, portCount, frequencyHz, isMirrored, rods: [], segments: () => segments };
}

function segmentsOf(span: Span, shares: readonly number[]): Segment[] {
  const [fromM, toM] = [span.ends[0].joint.atM, span.ends[1].joint.atM];
  const [direction, lengthM] = [unit(subtract(toM, fromM)), spanLengthM(span)];
  const segments: Segment[] = [];
  for (let k = 1; k < shares.length; k++) {
    const loads: EndLoad[] = [];
    if (k === 1) for (const load of span.ends[0].loads) loads.push({ ...load, end: 0 });
    if (shares[k] === 1) for (const load of span.ends[1].loads) loads.push({ ...load, end: 1 });
    segments.push({
      middleM: between(fromM, toM, (shares[k - 1] + shares[k]) / 2),
      direction,
      halfLengthM: ((shares[k] - shares[k - 1]) * lengthM) / 2,
      material: span.wire,
      terms: [],
      loads,
    });
  }
  return segments;
}
