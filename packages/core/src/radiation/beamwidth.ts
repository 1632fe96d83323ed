const STEPS = 720;
const STEP = (2 * Math.PI) / STEPS;

/**
 * The angle between the half-power points of a cut's strongest lobe, the forward one winning a
 * tie. Null if the power never falls to half.
 */
export function halfPowerWidth(power: (angle: number) => number): number | null {
  const samples = Array.from({ length: STEPS }, (_, k) => power(k * STEP));
  const peak = samples.reduce((best, p, k) => (p > samples[best] * (1 + 1e-9) ? k : best), 0);
  const half = samples[peak] / 2;
  const edge = (direction: 1 | -1): number | null => {
    let steps = 1;
    while (steps < STEPS && samples[(peak + direction * steps + STEPS) % STEPS] >= half) steps++;
    if (steps === STEPS) return null;
    let [inside, outside] = [steps - 1, steps];
    for (let i = 0; i < 16; i++) {
      const middle = (inside + outside) / 2;
      if (power((peak + direction * middle) * STEP) >= half) inside = middle;
      else outside = middle;
    }
    return inside * STEP;
  };
  const [left, right] = [edge(1), edge(-1)];
  return left === null || right === null ? null : left + right;
}
