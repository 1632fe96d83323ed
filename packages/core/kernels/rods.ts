import {
  NODE_DISTANCE,
  NODE_JUMPS,
  NODE_SIZE,
  ROD_NODE_COUNT,
  ROD_NODES,
  ROD_RADIUS,
  ROD_SIZE,
  ROD_X,
  ROD_Z,
} from '../src/moments/layout';
import { field, multiply, step } from './lanes';
import { entryBetween, placeNode } from './nodes';
import { toPotentials, writeDistances } from './potentials';
import { fillSteppedBlock } from './stepped-rod';

const NODE = NODE_SIZE << 3;
const ROD = ROD_SIZE << 3;

const DISTANCE = NODE_DISTANCE << 3;
const JUMPS = NODE_JUMPS << 3;

/**
 * Tabulates G(|y − y′|) + G(y + y′) from `edge`: first the centre column, then each row without it.
 * With either node at a centre the two terms are the same, so two such entries share one pair of lanes.
 */
function tabulate(
  rowNodes: i32,
  rows: i32,
  columnNodes: i32,
  columns: i32,
  squared: f64,
  edge: i32,
): void {
  const inner = edge + ((rows + columns - 1) << 4);
  const singles = inline.always(
    writeDistances(
      rowNodes + NODE + DISTANCE,
      rows - 1,
      columnNodes + NODE + DISTANCE,
      columns - 1,
      NODE,
      inner,
    ),
  );
  let at = singles;
  for (let p = 0; p < rows; p++, at += 8) store<f64>(at, load<f64>(rowNodes + p * NODE, DISTANCE));
  for (let q = 1; q < columns; q++, at += 8) {
    store<f64>(at, load<f64>(columnNodes + q * NODE, DISTANCE));
  }
  store<f64>(at, 0);
  const end = (at + 8) & ~15;
  toPotentials(inner, end, squared, singles);
  for (let from = singles, to = edge; from < end; from += 16, to += 32) {
    const sum = v128.load(from);
    const difference = v128.load(from + end - singles);
    v128.store(to, f64x2.add(sum, difference));
    if (to + 16 < inner) v128.store(to, f64x2.sub(sum, difference), 16);
  }
}

/** Three neighbouring potentials, weighted by the jumps in slope of a node's basis function. */
function weigh(before: v128, own: v128, after: v128, node: i32): v128 {
  const sum = f64x2.mul(before, v128.load64_splat(node, JUMPS));
  return step(
    after,
    v128.load64_splat(node, JUMPS + 16),
    step(own, v128.load64_splat(node, JUMPS + 8), sum),
  );
}

function fillBlock(
  first: i32,
  second: i32,
  spacingSquared: f64,
  scratch: i32,
  scale: v128,
  isImage: bool,
): void {
  const rowNodes = i32(field(first, ROD_NODES)) << 3;
  const columnNodes = i32(field(second, ROD_NODES)) << 3;
  const rows = i32(field(first, ROD_NODE_COUNT));
  const columns = i32(field(second, ROD_NODE_COUNT));
  const stride = (columns - 1) << 4;
  const edge = scratch + stride;
  tabulate(rowNodes, rows, columnNodes, columns, spacingSquared, edge);

  for (let p = 0; p < rows - 1; p++) {
    const node = rowNodes + p * NODE;
    const factor = isImage ? f64x2.splat(1) : scale;
    const ofBefore = f64x2.mul(v128.load64_splat(node, JUMPS), factor);
    const ofOwn = f64x2.mul(v128.load64_splat(node, JUMPS + 8), factor);
    const ofAfter = f64x2.mul(v128.load64_splat(node, JUMPS + 16), factor);
    let at = edge + (p << 4);
    let own = step(
      v128.load(at - 16),
      ofBefore,
      step(v128.load(at), ofOwn, f64x2.mul(v128.load(at, 16), ofAfter)),
    );
    let before = own;
    at = edge + (rows << 4) + p * stride;
    // A rod's own block is symmetric.
    const end = columnNodes + (first == second ? p + 1 : columns - 1) * NODE;
    for (let other = columnNodes; other < end; other += NODE, at += 16) {
      const after = step(
        v128.load(at - stride),
        ofBefore,
        step(v128.load(at), ofOwn, f64x2.mul(v128.load(at + stride), ofAfter)),
      );
      const entry = inline.always(weigh(before, own, after, other));
      const cell = inline.always(entryBetween(node, other));
      v128.store(
        cell,
        isImage ? f64x2.add(v128.load(cell), inline.always(multiply(entry, scale))) : entry,
      );
      before = own;
      own = after;
    }
  }
}

function fillPairs(
  rods: i32,
  count: i32,
  scratch: i32,
  matrix: i32,
  scale: v128,
  isImage: bool,
): void {
  const start = rods << 3;
  for (let first = start; first < start + count * ROD; first += ROD) {
    const centre = i32(field(first, ROD_NODES)) << 3;
    const tip = centre + (i32(field(first, ROD_NODE_COUNT)) - 1) * NODE;
    for (let node = centre; node < tip; node += NODE) inline.always(placeNode(node, matrix));
    for (let second = start; second <= first; second += ROD) {
      const along = field(first, ROD_X) - field(second, ROD_X);
      const across = field(first, ROD_Z) - (isImage ? -1 : 1) * field(second, ROD_Z);
      const radius = field(first, ROD_RADIUS);
      const squared =
        first == second && !isImage ? radius * radius : along * along + across * across;
      if (squared > 0)
        inline.always(fillBlock(first, second, squared, scratch << 3, scale, isImage));
      else if (!isImage) fillSteppedBlock(first, scratch << 3, scale);
    }
  }
}

export function fillRods(rods: i32, count: i32, scratch: i32, matrix: i32, ohms: f64): void {
  inline.always(fillPairs(rods, count, scratch, matrix, f64x2.splat(-ohms), false));
}

export function addRodImages(
  rods: i32,
  count: i32,
  scratch: i32,
  matrix: i32,
  ohmsRe: f64,
  ohmsIm: f64,
): void {
  inline.always(fillPairs(rods, count, scratch, matrix, f64x2(-ohmsRe, -ohmsIm), true));
}
