import { SERIES, TURN_CONSTANTS } from '../src/moments/layout';
import { step } from './lanes';

const CONSTANTS = TURN_CONSTANTS << 3;

/** Three of Taylor's terms in the angle's square, from the given power. */
function series(square: v128, power: i32): v128 {
  const at = (SERIES << 3) + (power << 4);
  return step(step(v128.load(at, 64), square, v128.load(at, 32)), square, v128.load(at));
}

/** Stores e^{−j·angle} as the lanes' re and then their im: a step of the table, and a short series. */
export function storePhase(angle: v128, at: i32): void {
  const rounding = v128.load(CONSTANTS, 32);
  const shifted = step(angle, v128.load(CONSTANTS), rounding);
  const steps = f64x2.sub(shifted, rounding);
  const rest = f64x2.sub(f64x2.mul(steps, v128.load(CONSTANTS, 16)), angle);
  const square = f64x2.mul(rest, rest);
  const cos = inline.always(series(square, 0));
  const sin = f64x2.mul(inline.always(series(square, 1)), rest);
  const first = v128.load(i32(i8x16.extract_lane_u(shifted, 0)) << 4);
  const second = v128.load(i32(i8x16.extract_lane_u(shifted, 8)) << 4);
  const re = v128.shuffle<f64>(first, second, 0, 2);
  const im = v128.shuffle<f64>(first, second, 1, 3);
  v128.store(at, f64x2.sub(f64x2.mul(re, cos), f64x2.mul(im, sin)));
  v128.store(at, step(re, sin, f64x2.mul(im, cos)), 16);
}
