const SLAB = 8192;

let slab = new ArrayBuffer(0);
let used = SLAB;

/**
 * A new array of zeros. Small ones are cut from a shared slab, because giving each its own buffer
 * costs the garbage collector more than a small solve takes.
 */
export function zeros(length: number): Float64Array {
  if (length > SLAB / 4) return new Float64Array(length);
  if (used + length > SLAB) [slab, used] = [new ArrayBuffer(8 * SLAB), 0];
  used += length;
  return new Float64Array(slab, 8 * (used - length), length);
}
