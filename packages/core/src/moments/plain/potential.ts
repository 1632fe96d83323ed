import { AUXILIARY_TABLE, CELL_SIZE, FIRST_CELL } from '../layout.js';

const bits = new DataView(new ArrayBuffer(8));

/** Adds e^{−jR}·F(x) to the complex number at `target`. */
function addTerm(heap: Float64Array, target: number, x: number, cos: number, sin: number): void {
  bits.setFloat64(0, x);
  const cell = AUXILIARY_TABLE + (bits.getUint16(0) - FIRST_CELL) * CELL_SIZE;
  bits.setUint16(2, 0);
  bits.setUint32(4, 0);
  const t = x - bits.getFloat64(0);
  let re = 0;
  let im = 0;
  for (let k = cell + CELL_SIZE - 2; k >= cell; k -= 2) {
    re = re * t + heap[k];
    im = im * t + heap[k + 1];
  }
  heap[target] += re * cos + im * sin;
  heap[target + 1] += im * cos - re * sin;
}

/** Adds G(u) = e^{−jR}·[F(R + u) + F(R − u)], with R − u found without cancellation. */
export function addPotential(heap: Float64Array, target: number, u: number, squared: number): void {
  const distance = Math.sqrt(u * u + squared);
  const cos = Math.cos(distance);
  const sin = Math.sin(distance);
  addTerm(heap, target, distance + u, cos, sin);
  addTerm(heap, target, squared / (distance + u), cos, sin);
}
