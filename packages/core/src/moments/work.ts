import { soilUnderCurrents } from '../ground/reflection.js';
import { boundsOf } from '../structure/bounds.js';
import { isAllRods, type SolverStructure } from '../structure/structure.js';
import { boomWork } from '../twin-boom/meshed-booms.js';
import { CONDENSED_FROM } from './choose-system.js';

const factorising = (unknowns: number): number => 8e-5 * unknowns ** 3;

/** Roughly the microseconds that Galerkin's method takes at one frequency. */
export const galerkinWork = (structure: SolverStructure, unknowns: number): number =>
  wireWork(structure, unknowns) + boomWork(structure, unknowns);

function wireWork(structure: SolverStructure, unknowns: number): number {
  const { rods, wires, ground } = structure;
  const images = ground ? 2 : 1;
  const isOverSoil = !!ground && !!soilUnderCurrents(ground);
  const table = isOverSoil ? soilTableWork(structure) : 0;
  const soilByQuadrature = isOverSoil ? 0.5 * unknowns ** 2 : 0;
  if (!isAllRods(structure)) {
    return (
      0.07 * images * unknowns ** 2 +
      15 * unknowns +
      table +
      soilByQuadrature +
      factorising(unknowns)
    );
  }
  const steps = wires.length > rods.length ? unknowns : 0;
  const isLow = isOverSoil && rods.some((rod) => rod.zM < rod.lengthM / 12);
  if (isLow || structure.twinBoom || (!isOverSoil && unknowns < CONDENSED_FROM)) {
    const fill = 0.012 * images * (unknowns + rods.length) ** 2;
    return 5 + fill + steps + table + soilByQuadrature + factorising(unknowns);
  }
  // Rods that are close for their length condense the least.
  const { lowM, highM } = boundsOf(structure);
  const crowding =
    rods.reduce((sum, rod) => sum + rod.lengthM, 0) / (highM[0] - lowM[0] + highM[2] - lowM[2]);
  const kept = unknowns * Math.min(1, 0.3 + 0.05 * crowding);
  return (
    1.5 * unknowns +
    (isOverSoil ? 0.08 : 0.012 * images) * kept ** 2 +
    steps +
    table +
    factorising(kept)
  );
}

function soilTableWork(structure: SolverStructure): number {
  const { lowM, highM } = boundsOf(structure);
  const rows = 4 + 8 * Math.log1p(Math.hypot(highM[0] - lowM[0], highM[1] - lowM[1]) / lowM[2]);
  return rows * (lowM[2] === highM[2] ? 25 : 150);
}
