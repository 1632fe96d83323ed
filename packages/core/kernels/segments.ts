import {
  CLOSE_GAP,
  FAR_GAP,
  PARALLEL,
  SEGMENT_TURN,
  WORK,
  SERIES,
  SEGMENT_DIRECTION,
  SEGMENT_HALF_LENGTH,
  SEGMENT_IS_SHORT,
  SEGMENT_MIDDLE,
  SEGMENT_RADIUS,
  SEGMENT_RULE_2,
  SEGMENT_RULE_4,
  SEGMENT_SIZE,
  SEGMENT_TERM_COUNT,
  SEGMENT_TERMS,
  TERM_COS,
  TERM_SIN,
  TERM_SIZE,
  TERM_UNKNOWN,
} from '../src/moments/layout';
import { entryAddress, field, multiply, step, swap, total } from './lanes';
import { findPotentials } from './potentials';
import { storePhase } from './waves';

const SEGMENT = SEGMENT_SIZE << 3;
const TERM = TERM_SIZE << 3;

function pointCount(segment: i32, gap: f64, longer: f64): i32 {
  const isFar = gap > CLOSE_GAP * longer && gap > FAR_GAP * field(segment, SEGMENT_HALF_LENGTH);
  return isFar && field(segment, SEGMENT_IS_SHORT) != 0 ? 2 : 4;
}

/** From the entries between cos (a) or sin (b) on the first segment, and the same on the second. */
function addTerms(
  first: i32,
  second: i32,
  matrix: i32,
  aa: v128,
  ab: v128,
  ba: v128,
  bb: v128,
): void {
  const ownTerms = i32(field(first, SEGMENT_TERMS)) << 3;
  const otherTerms = i32(field(second, SEGMENT_TERMS)) << 3;
  const ownEnd = ownTerms + i32(field(first, SEGMENT_TERM_COUNT)) * TERM;
  const otherEnd = otherTerms + i32(field(second, SEGMENT_TERM_COUNT)) * TERM;
  for (let own = ownTerms; own < ownEnd; own += TERM) {
    const a = f64x2.splat(field(own, TERM_COS));
    const b = f64x2.splat(field(own, TERM_SIN));
    const onCos = step(a, aa, f64x2.mul(b, ba));
    const onSin = step(a, ab, f64x2.mul(b, bb));
    const i = i32(field(own, TERM_UNKNOWN));
    for (let other = otherTerms; other < otherEnd; other += TERM) {
      const j = i32(field(other, TERM_UNKNOWN));
      let entry = f64x2.mul(onCos, f64x2.splat(field(other, TERM_COS)));
      entry = step(onSin, f64x2.splat(field(other, TERM_SIN)), entry);
      if (i == j) entry = f64x2.add(entry, entry);
      const at = inline.always(entryAddress(matrix, i, j));
      v128.store(at, f64x2.add(v128.load(at), entry));
    }
  }
}

/** (j/2)·ΣΣ (σ·c·c′ − v·v′)·G over the segments' ends, with c and v the jumps in slope and value. */
function addParallel(
  first: i32,
  second: i32,
  matrix: i32,
  along: f64,
  sign: f64,
  squared: v128,
  ohms: v128,
): void {
  const ownHalf = field(first, SEGMENT_HALF_LENGTH);
  const ends = f64x2.mul(f64x2.splat(sign * field(second, SEGMENT_HALF_LENGTH)), f64x2(1, -1));
  findPotentials(
    f64x2.add(f64x2.splat(along - ownHalf), ends),
    f64x2.add(f64x2.splat(along + ownHalf), ends),
    squared,
  );
  // Sums and differences over each segment's start and end.
  const work = WORK << 3;
  const evenRe = f64x2.add(v128.load(work), v128.load(work, 64));
  const evenIm = f64x2.add(v128.load(work, 16), v128.load(work, 80));
  const oddRe = f64x2.sub(v128.load(work), v128.load(work, 64));
  const oddIm = f64x2.sub(v128.load(work, 16), v128.load(work, 80));
  const flip = f64x2(1, -1);
  const scale = f64x2.mul(swap(ohms), f64x2(-0.5, 0.5));
  const cos = field(first, SEGMENT_TURN);
  const sin = field(first, SEGMENT_TURN + 1);
  const otherCos = field(second, SEGMENT_TURN);
  const otherSin = field(second, SEGMENT_TURN + 1);
  const evenEven = inline.always(
    multiply(total(evenRe, evenIm), f64x2.mul(scale, f64x2.splat(sin * otherSin))),
  );
  const oddEven = inline.always(
    multiply(total(oddRe, oddIm), f64x2.mul(scale, f64x2.splat(cos * otherSin))),
  );
  const evenOdd = inline.always(
    multiply(
      total(f64x2.mul(evenRe, flip), f64x2.mul(evenIm, flip)),
      f64x2.mul(scale, f64x2.splat(sin * otherCos)),
    ),
  );
  const oddOdd = inline.always(
    multiply(
      total(f64x2.mul(oddRe, flip), f64x2.mul(oddIm, flip)),
      f64x2.mul(scale, f64x2.splat(cos * otherCos)),
    ),
  );
  const signs = f64x2.splat(sign);
  addTerms(
    first,
    second,
    matrix,
    f64x2.sub(f64x2.mul(signs, evenEven), oddOdd),
    step(signs, evenOdd, oddEven),
    step(signs, oddEven, evenOdd),
    f64x2.sub(f64x2.mul(signs, oddOdd), evenEven),
  );
}

function addPair(first: i32, second: i32, matrix: i32, signY: f64, signZ: f64, ohms: v128): void {
  const x = field(first, SEGMENT_MIDDLE) - field(second, SEGMENT_MIDDLE);
  const y = field(first, SEGMENT_MIDDLE + 1) - signY * field(second, SEGMENT_MIDDLE + 1);
  const z = field(first, SEGMENT_MIDDLE + 2) - signZ * field(second, SEGMENT_MIDDLE + 2);
  const ownX = field(first, SEGMENT_DIRECTION);
  const ownY = field(first, SEGMENT_DIRECTION + 1);
  const ownZ = field(first, SEGMENT_DIRECTION + 2);
  const otherX = field(second, SEGMENT_DIRECTION);
  const otherY = signY * field(second, SEGMENT_DIRECTION + 1);
  const otherZ = signZ * field(second, SEGMENT_DIRECTION + 2);
  const ownHalf = field(first, SEGMENT_HALF_LENGTH);
  const otherHalf = field(second, SEGMENT_HALF_LENGTH);
  const longer = ownHalf > otherHalf ? ownHalf : otherHalf;
  const gap = sqrt(x * x + y * y + z * z) - ownHalf - otherHalf;
  const ownCount = inline.always(pointCount(first, gap, longer));
  const otherCount = inline.always(pointCount(second, gap, longer));
  const ownRule = first + ((ownCount == 2 ? SEGMENT_RULE_2 : SEGMENT_RULE_4) << 3);
  const otherRule = second + ((otherCount == 2 ? SEGMENT_RULE_2 : SEGMENT_RULE_4) << 3);
  const radius = f64x2.pmax(
    f64x2.splat(field(first, SEGMENT_RADIUS)),
    f64x2.splat(field(second, SEGMENT_RADIUS)),
  );
  const radiusSquared = f64x2.mul(radius, radius);

  const dot = ownX * otherX + ownY * otherY + ownZ * otherZ;
  if (abs(dot) > PARALLEL && ownCount + otherCount == 8) {
    const along = x * ownX + y * ownY + z * ownZ;
    const acrossX = x - along * ownX;
    const acrossY = y - along * ownY;
    const acrossZ = z - along * ownZ;
    const across = f64x2.splat(acrossX * acrossX + acrossY * acrossY + acrossZ * acrossZ);
    addParallel(
      first,
      second,
      matrix,
      along,
      dot > 0 ? 1 : -1,
      f64x2.add(across, radiusSquared),
      ohms,
    );
    return;
  }

  // Three passes over the points keep each chain of dependent steps short.
  const start = WORK << 3;
  let work = start;
  for (let j = 0; j < otherCount; j++) {
    const t = field(otherRule, j);
    const fromX = f64x2.splat(x - t * otherX);
    const fromY = f64x2.splat(y - t * otherY);
    const fromZ = f64x2.splat(z - t * otherZ);
    for (let at = ownRule; at < ownRule + (ownCount << 3); at += 16, work += 48) {
      const s = v128.load(at);
      const dx = step(s, f64x2.splat(ownX), fromX);
      const dy = step(s, f64x2.splat(ownY), fromY);
      const dz = step(s, f64x2.splat(ownZ), fromZ);
      v128.store(work, f64x2.sqrt(step(dx, dx, step(dy, dy, step(dz, dz, radiusSquared)))));
    }
  }
  for (let at = start; at < work; at += 48) {
    inline.always(storePhase(v128.load(at), at + 16));
    v128.store(at, f64x2.div(v128.load(SERIES << 3), v128.load(at)));
  }

  // The integrals of G times cos or sin on the first segment, and cos or sin on the second.
  let cosCos = f64x2(0, 0);
  let cosSin = cosCos;
  let sinCos = cosCos;
  let sinSin = cosCos;
  work = start;
  for (let j = 0; j < otherCount; j++) {
    let withCos = f64x2(0, 0);
    let withSin = withCos;
    for (let at = ownRule; at < ownRule + (ownCount << 3); at += 16, work += 48) {
      const re = f64x2.mul(v128.load(work), v128.load(work, 16));
      const im = f64x2.mul(v128.load(work), v128.load(work, 32));
      const cos = v128.load(at + (ownCount << 3));
      const sin = v128.load(at + (ownCount << 4));
      withCos = f64x2.add(withCos, total(f64x2.mul(re, cos), f64x2.mul(im, cos)));
      withSin = f64x2.add(withSin, total(f64x2.mul(re, sin), f64x2.mul(im, sin)));
    }
    const cos = v128.load64_splat(otherRule + ((otherCount + j) << 3));
    const sin = v128.load64_splat(otherRule + ((2 * otherCount + j) << 3));
    cosCos = step(withCos, cos, cosCos);
    cosSin = step(withCos, sin, cosSin);
    sinCos = step(withSin, cos, sinCos);
    sinSin = step(withSin, sin, sinSin);
  }

  const dots = f64x2.splat(dot);
  addTerms(
    first,
    second,
    matrix,
    inline.always(multiply(f64x2.sub(f64x2.mul(dots, cosCos), sinSin), ohms)),
    inline.always(multiply(step(dots, cosSin, sinCos), ohms)),
    inline.always(multiply(step(dots, sinCos, cosSin), ohms)),
    inline.always(multiply(f64x2.sub(f64x2.mul(dots, sinSin), cosCos), ohms)),
  );
}

export function addSegments(
  segments: i32,
  count: i32,
  matrix: i32,
  signY: f64,
  signZ: f64,
  ohmsRe: f64,
  ohmsIm: f64,
): void {
  const start = segments << 3;
  for (let first = start; first < start + count * SEGMENT; first += SEGMENT) {
    for (let second = start; second <= first; second += SEGMENT) {
      // Each entry is added both ways, which a segment with itself does already.
      const share = f64x2.splat(first == second ? 0.5 : 1);
      inline.always(
        addPair(first, second, matrix, signY, signZ, f64x2.mul(f64x2(ohmsRe, ohmsIm), share)),
      );
    }
  }
}
