import { add, complex, type Complex, divide, multiply, phasor, scale } from './complex.js';

const EULER_GAMMA = 0.5772156649015329;

/** F(x) = e^{jx}·E₁(jx) for x > 0: the exponential integral without its oscillation. */
export function auxiliaryIntegral(x: number): Complex {
  return x < 3 ? multiply(phasor(x), series(x)) : continuedFraction(x);
}

/** E₁(jx), by Abramowitz and Stegun 5.1.11. */
function series(x: number): Complex {
  let sum = complex(-EULER_GAMMA - Math.log(x), -Math.PI / 2);
  let power = complex(-1);
  for (let k = 1; Math.abs(power.re + power.im) > 1e-18; k++) {
    power = multiply(power, complex(0, -x / k));
    sum = add(sum, scale(power, 1 / k));
  }
  return sum;
}

/** The even part of Abramowitz and Stegun 5.1.22, from its tail. */
function continuedFraction(x: number): Complex {
  let tail = complex(0);
  for (let k = Math.ceil(6 + 240 / x); k >= 1; k--) {
    tail = divide(complex(-k * k), complex(2 * k + 1 + tail.re, x + tail.im));
  }
  return divide(complex(1), complex(1 + tail.re, x + tail.im));
}
