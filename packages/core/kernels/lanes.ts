export function swap(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

/** The product (or sum of products) a·b, from the lane-wise products a×b and a×swap(b). */
export function gather(straight: v128, crossed: v128): v128 {
  const first = v128.shuffle<f64>(straight, crossed, 0, 2);
  const second = v128.shuffle<f64>(straight, crossed, 1, 3);
  return v128.shuffle<f64>(f64x2.sub(first, second), f64x2.add(first, second), 0, 3);
}

export function multiply(a: v128, b: v128): v128 {
  return inline.always(gather(f64x2.mul(a, b), f64x2.mul(a, inline.always(swap(b)))));
}

/** The byte address of a row of the packed lower triangle; see src/moments/kernel.ts. */
export function rowAddress(matrix: i32, row: i32): i32 {
  return (matrix << 3) + ((((row + 1) * (row + 1)) >> 1) << 4);
}

/** The byte address of an entry of the symmetric matrix, either way round. */
export function entryAddress(matrix: i32, i: i32, j: i32): i32 {
  return inline.always(rowAddress(matrix, max(i, j))) + (min(i, j) << 4);
}

/** One step of Horner's rule. */
export function step(sum: v128, t: v128, coefficient: v128): v128 {
  return f64x2.add(f64x2.mul(sum, t), coefficient);
}

/** A double of the record at a byte address, by its offset in layout.ts. */
export function field(record: i32, offset: i32): f64 {
  return load<f64>(record + (offset << 3));
}

/** One complex number, from two lanes of real parts and two of imaginary. */
export function total(re: v128, im: v128): v128 {
  return f64x2.add(v128.shuffle<f64>(re, im, 0, 2), v128.shuffle<f64>(re, im, 1, 3));
}
