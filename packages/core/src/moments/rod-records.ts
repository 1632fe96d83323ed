import { internalImpedance } from '../conductor.js';
import { wavenumber } from '../constants.js';
import type { Complex, ComplexArray } from '../math/complex.js';
import type { MeshedRod } from '../mesh/mesh.js';
import { type Arm, electricalArm, overlaps } from './arm.js';
import { aligned, type PackedMatrix } from './kernel.js';
import * as at from './layout.js';
import { PiecewiseCurrent } from './piecewise-current.js';

/** The rods of a mesh as the kernels read them, with the scratch space that they need. */
export class RodRecords {
  readonly scratch: number;
  /** The first address after them. */
  readonly end: number;
  /** At the frequency last written. */
  arms: Arm[] = [];
  /** Of each segment of each rod, in ohms a radian. Empty for a lossless rod. */
  private metal: Complex[][] = [];

  constructor(
    readonly rods: readonly MeshedRod[],
    readonly address: number,
  ) {
    let [end, mostNodes] = [address, 0];
    for (const { nodesM } of rods) {
      end += at.ROD_SIZE + at.NODE_SIZE * nodesM.length;
      mostNodes = Math.max(mostNodes, nodesM.length);
    }
    this.scratch = aligned(end);
    this.end = this.scratch + 2 * mostNodes * (mostNodes + 4);
  }

  write(heap: Float64Array, frequencyHz: number): void {
    const { rods, address } = this;
    const beta = wavenumber(frequencyHz);
    this.arms = rods.map(({ nodesM }) => electricalArm(nodesM, beta));
    this.metal = rods.map((rod) => metalOf(rod, frequencyHz));
    // The kernel weighs one cell before each row by zero, so no NaN may linger there.
    heap.fill(0, this.scratch, this.end);
    let node = address + at.ROD_SIZE * rods.length;
    for (let n = 0; n < rods.length; n++) {
      const { nodes, cosecants, cotangents } = this.arms[n];
      const { rod, unknowns, diametersM } = rods[n];
      const record = address + n * at.ROD_SIZE;
      heap[record + at.ROD_X] = beta * (rod.xM - rods[0].rod.xM);
      heap[record + at.ROD_Z] = beta * rod.zM;
      heap[record + at.ROD_RADIUS] = rod.sections.length > 1 ? 0 : (beta * diametersM[0]) / 2;
      heap[record + at.ROD_NODES] = node;
      heap[record + at.ROD_NODE_COUNT] = nodes.length;
      for (let k = 0; k < nodes.length; k++, node += at.NODE_SIZE) {
        heap[node + at.NODE_DISTANCE] = nodes[k];
        if (k === cosecants.length) continue;
        // The centre's function is half of itself here; its mirror image is the other half.
        heap[node + at.NODE_JUMPS] = k === 0 ? 0 : cosecants[k - 1];
        heap[node + at.NODE_JUMPS + 1] = -cotangents[k] - (k === 0 ? 0 : cotangents[k - 1]);
        heap[node + at.NODE_JUMPS + 2] = cosecants[k];
        heap[node + at.NODE_UNKNOWN] = unknowns[k];
        heap[node + at.NODE_COTANGENT] = cotangents[k];
        heap[node + at.NODE_RADIUS] = (beta * diametersM[k]) / 2;
      }
    }
  }

  addMetal(matrix: PackedMatrix): void {
    this.rods.forEach(({ unknowns }, n) => {
      this.metal[n].forEach(({ re, im }, k) => {
        const { same, neighbours } = overlaps(this.arms[n], k);
        matrix.add(unknowns[k], unknowns[k], re * same, im * same);
        if (k + 1 === unknowns.length) return;
        matrix.add(unknowns[k + 1], unknowns[k + 1], re * same, im * same);
        matrix.add(unknowns[k], unknowns[k + 1], re * neighbours, im * neighbours);
      });
    });
  }

  /** At the frequency last written. */
  currents(solution: ComplexArray): PiecewiseCurrent[] {
    return this.rods.map(({ unknowns }, n) => {
      const values: number[] = [];
      for (const unknown of unknowns) values.push(solution[2 * unknown], solution[2 * unknown + 1]);
      values.push(0, 0);
      return new PiecewiseCurrent(this.arms[n], values, this.metal[n]);
    });
  }
}

function metalOf({ rod, diametersM }: MeshedRod, frequencyHz: number): Complex[] {
  const { conductivitySPerM } = rod;
  const metal: Complex[] = [];
  if (conductivitySPerM === undefined) return metal;
  diametersM.forEach((diameterM, k) => {
    const isSame = k > 0 && diameterM === diametersM[k - 1];
    metal.push(
      isSame ? metal[k - 1] : internalImpedance({ diameterM, conductivitySPerM }, frequencyHz),
    );
  });
  return metal;
}
