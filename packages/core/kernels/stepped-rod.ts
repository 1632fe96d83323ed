import {
  NODE_COTANGENT,
  NODE_DISTANCE,
  NODE_JUMPS,
  NODE_RADIUS,
  NODE_SIZE,
  ROD_NODE_COUNT,
  ROD_NODES,
} from '../src/moments/layout';
import { field, step } from './lanes';
import { entryBetween } from './nodes';
import { toPotentials, writeDistances } from './potentials';

const NODE = NODE_SIZE << 3;

/** The jumps in slope of a segment's falling or rising half-function, on its ends' potentials. */
function weigh(atOne: v128, atZero: v128, segment: i32): v128 {
  return f64x2.sub(
    f64x2.mul(atZero, v128.load64_splat(segment, (NODE_JUMPS + 2) << 3)),
    f64x2.mul(atOne, v128.load64_splat(segment, NODE_COTANGENT << 3)),
  );
}

/** A pair of segments is summed once: by the thicker, or else by the inner. */
function takes(segment: i32, other: i32): bool {
  const own = field(segment, NODE_RADIUS);
  return other < segment ? field(other, NODE_RADIUS) < own : field(other, NODE_RADIUS) <= own;
}

/** Adds to an entry and to its transpose, unless either node is the tip. */
function addBothWays(node: i32, other: i32, tip: i32, value: v128): void {
  if (node == tip || other == tip) return;
  const at = inline.always(entryBetween(node, other));
  v128.store(at, f64x2.add(v128.load(at), node == other ? f64x2.add(value, value) : value));
}

/** See src/moments/plain/stepped-rod.ts. */
export function fillSteppedBlock(rod: i32, sums: i32, scale: v128): void {
  const centre = i32(field(rod, ROD_NODES)) << 3;
  const tip = centre + (i32(field(rod, ROD_NODE_COUNT)) - 1) * NODE;
  for (let node = centre; node < tip; node += NODE) {
    for (let other = centre; other <= node; other += NODE) {
      v128.store(inline.always(entryBetween(node, other)), f64x2(0, 0));
    }
  }
  for (let own = centre; own < tip; own += NODE) {
    let from = centre;
    while (!inline.always(takes(own, from))) from += NODE;
    const columns = (tip - from) / NODE + 1;
    const stride = columns << 4;
    const offset = NODE_DISTANCE << 3;
    const end = inline.always(writeDistances(own + offset, 2, from + offset, columns, NODE, sums));
    const radius = field(own, NODE_RADIUS);
    toPotentials(sums, end, radius * radius, sums);
    for (let other = from, at = sums; other < tip; other += NODE, at += 16) {
      if (!inline.always(takes(own, other))) continue;
      const share = f64x2.mul(scale, f64x2.splat(own == other ? 0.5 : 1));
      for (let side = 0; side < 2; side++) {
        const one = at + side * stride;
        const zero = at + (1 - side) * stride;
        const start = inline.always(weigh(v128.load(one), v128.load(zero), own));
        const stop = inline.always(weigh(v128.load(one, 16), v128.load(zero, 16), own));
        const sign = f64x2.splat(side ? -1 : 1);
        const falling = f64x2.sub(
          inline.always(weigh(start, stop, other)),
          f64x2.mul(sign, v128.load(one + 2 * stride)),
        );
        const rising = step(
          sign,
          v128.load(one + 2 * stride, 16),
          inline.always(weigh(stop, start, other)),
        );
        const node = own + side * NODE;
        inline.always(addBothWays(node, other, tip, f64x2.mul(falling, share)));
        inline.always(addBothWays(node, other + NODE, tip, f64x2.mul(rising, share)));
      }
    }
  }
}
