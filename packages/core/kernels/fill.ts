import { multiply, rowAddress } from './lanes';

// These sizes repeat those of src/moments/kernel.ts and src/moments/tables.ts, in bytes.
const RECORD = 40;
const CELL = 7 * 16;
const FIRST_CELL = (1023 - 80) * 16;
const TURN_STEPS = 256;
const AUXILIARY_TABLE = TURN_STEPS * 16;

function step(sum: v128, t: v128, coefficient: v128): v128 {
  return f64x2.add(f64x2.mul(sum, t), coefficient);
}

function polynomial(cell: i32, t: v128): v128 {
  const t2 = f64x2.mul(t, t);
  let even = step(v128.load(cell, 96), t2, v128.load(cell, 64));
  let odd = step(v128.load(cell, 80), t2, v128.load(cell, 48));
  even = step(even, t2, v128.load(cell, 32));
  odd = step(odd, t2, v128.load(cell, 16));
  return step(odd, t, step(even, t2, v128.load(cell)));
}

/** Where each lane lies in its table cell, from −½ to ½: the mantissa below its top four bits. */
function withinCell(x: v128): v128 {
  const mantissa = v128.shr<u64>(i64x2.shl(x, 16), 12);
  return f64x2.sub(v128.or(mantissa, f64x2(1, 1)), f64x2(1.5, 1.5));
}

function cellAddress(topBits: i32): i32 {
  return AUXILIARY_TABLE + (topBits - FIRST_CELL) * CELL;
}

function low(x: v128): v128 {
  return v128.shuffle<f64>(x, x, 0, 0);
}

function high(x: v128): v128 {
  return v128.shuffle<f64>(x, x, 1, 1);
}

/** G(u₀) + G(u₁), with G(u) = e^{−jR}·[F(R + u) + F(R − u)]. */
function pairedPotential(u: v128, spacingSquared: v128): v128 {
  const distance = f64x2.sqrt(step(u, u, spacingSquared));
  const far = f64x2.add(distance, u);
  const near = f64x2.div(spacingSquared, far);
  const farAt = withinCell(far);
  const nearAt = withinCell(near);
  const first = f64x2.add(
    inline.always(polynomial(cellAddress(i16x8.extract_lane_u(far, 3)), low(farAt))),
    inline.always(polynomial(cellAddress(i16x8.extract_lane_u(near, 3)), low(nearAt))),
  );
  const second = f64x2.add(
    inline.always(polynomial(cellAddress(i16x8.extract_lane_u(far, 7)), high(farAt))),
    inline.always(polynomial(cellAddress(i16x8.extract_lane_u(near, 7)), high(nearAt))),
  );

  // Adding 1.5·2⁵² rounds to a whole number of steps and leaves that number in the low bits.
  const shift = f64x2(6755399441055744, 6755399441055744);
  const shifted = step(distance, f64x2.splat(TURN_STEPS / (2 * Math.PI)), shift);
  const whole = f64x2.mul(f64x2.sub(shifted, shift), f64x2.splat((2 * Math.PI) / TURN_STEPS));
  const rest = f64x2.sub(whole, distance);
  const square = f64x2.mul(rest, rest);
  const one = f64x2(1, 1);
  let cos = step(f64x2.splat(-1.0 / 720), square, f64x2.splat(1.0 / 24));
  cos = step(step(cos, square, f64x2.splat(-0.5)), square, one);
  let sin = step(f64x2.splat(1.0 / 120), square, f64x2.splat(-1.0 / 6));
  sin = f64x2.mul(step(sin, square, one), rest);
  const firstPhase = inline.always(
    multiply(
      v128.load(i32(i8x16.extract_lane_u(shifted, 0)) << 4),
      v128.shuffle<f64>(cos, sin, 0, 2),
    ),
  );
  const secondPhase = inline.always(
    multiply(
      v128.load(i32(i8x16.extract_lane_u(shifted, 8)) << 4),
      v128.shuffle<f64>(cos, sin, 1, 3),
    ),
  );
  return f64x2.add(
    inline.always(multiply(first, firstPhase)),
    inline.always(multiply(second, secondPhase)),
  );
}

/** Three neighbouring potentials, weighted by the jumps in slope of a node's basis function. */
function weigh(node: i32, middle: i32, stride: i32): v128 {
  let sum = f64x2.mul(v128.load(middle - stride), v128.load64_splat(node, 8));
  sum = step(v128.load(middle), v128.load64_splat(node, 16), sum);
  return step(v128.load(middle + stride), v128.load64_splat(node, 24), sum);
}

function fillBlock(first: i32, second: i32, scratch: i32, matrix: i32, ohms: f64): void {
  const along = load<f64>(first) - load<f64>(second);
  const across = load<f64>(first, 8) - load<f64>(second, 8);
  const radius = load<f64>(first, 16);
  const squared = f64x2.splat(first == second ? radius * radius : along * along + across * across);
  const rowNodes = i32(load<f64>(first, 24)) << 3;
  const columnNodes = i32(load<f64>(second, 24)) << 3;
  const rows = i32(load<f64>(first, 32));
  const columns = i32(load<f64>(second, 32));
  const stride = columns << 4;
  const potentials = scratch + stride;

  for (let p = 0; p < rows; p++) {
    const z = v128.load64_splat(rowNodes + p * RECORD);
    for (let q = 0; q < columns; q++) {
      const u = f64x2.abs(step(v128.load64_splat(columnNodes + q * RECORD), f64x2(-1, 1), z));
      v128.store(potentials + p * stride + (q << 4), inline.always(pairedPotential(u, squared)));
    }
  }

  const weighed = potentials + rows * stride;
  const scale = f64x2.splat(-ohms);
  for (let p = 0; p < rows - 1; p++) {
    const node = rowNodes + p * RECORD;
    for (let q = 0; q < columns; q++) {
      const sum = inline.always(weigh(node, potentials + p * stride + (q << 4), stride));
      v128.store(weighed + (q << 4), f64x2.mul(sum, scale));
    }
    const i = i32(load<f64>(node, 32));
    for (let q = 0; q < columns - 1; q++) {
      const other = columnNodes + q * RECORD;
      const j = i32(load<f64>(other, 32));
      const entry = inline.always(weigh(other, weighed + (q << 4), 16));
      v128.store(inline.always(rowAddress(matrix, max(i, j))) + (min(i, j) << 4), entry);
    }
  }
}

export function fill(wires: i32, count: i32, scratch: i32, matrix: i32, ohms: f64): void {
  const start = wires << 3;
  for (let m = 0; m < count; m++) {
    for (let n = 0; n <= m; n++) {
      fillBlock(start + m * RECORD, start + n * RECORD, scratch << 3, matrix, ohms);
    }
  }
}
