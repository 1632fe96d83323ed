import type { Complex } from '@lpda/core';

export const magnitude = ({ re, im }: Complex): number => Math.hypot(re, im);

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function reciprocal({ re, im }: Complex): Complex {
  const squared = re * re + im * im;
  return { re: re / squared, im: -im / squared + 0 };
}
