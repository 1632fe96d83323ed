export type Vector = readonly [number, number, number];

export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scaled = (a: Vector, by: number): Vector => [a[0] * by, a[1] * by, a[2] * by];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
export const distance = (a: Vector, b: Vector): number => norm(minus(a, b));
export const midpoint = (a: Vector, b: Vector): Vector => scaled(plus(a, b), 0.5);

export function unit(a: Vector): Vector {
  const length = norm(a);
  return [a[0] / length, a[1] / length, a[2] / length];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The part of a vector at right angles to a unit axis. */
export const across = (a: Vector, axis: Vector): Vector => minus(a, scaled(axis, dot(a, axis)));

/** Right-handed, about X (0), Y (1) or Z (2). */
export function rotated(a: Vector, axis: number, angleRad: number): Vector {
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  const result: [number, number, number] = [...a];
  result[u] = a[u] * Math.cos(angleRad) - a[v] * Math.sin(angleRad);
  result[v] = a[u] * Math.sin(angleRad) + a[v] * Math.cos(angleRad);
  return result;
}
