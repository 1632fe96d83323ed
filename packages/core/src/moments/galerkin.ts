import type { ArrayElement } from '../array/dipole-array.js';
import { internalImpedance } from '../conductor.js';
import { wavenumber } from '../constants.js';
import type { Complex, ComplexArray } from '../math/complex.js';
import { zeros } from '../math/zeros.js';
import type { ElementCurrent } from '../model.js';
import { type Arm, electricalArm, overlaps } from './arm.js';
import { entryAddress, type Kernel, RECORD_SIZE } from './kernel.js';
import { PiecewiseCurrent } from './piecewise-current.js';
import { TABLES_SIZE } from './tables.js';

/**
 * Galerkin's method with piecewise-sinusoidal currents on one mesh. The feeds are numbered last,
 * so that eliminating the other unknowns leaves the open-circuit impedance matrix.
 */
export class GalerkinSystem {
  private readonly size: number;
  private readonly interior: number;
  /** For each element, the unknown at each node but the tip. */
  private readonly unknowns: number[][];
  private readonly address: Record<'wires' | 'nodes' | 'scratch' | 'vector' | 'matrix', number>;

  constructor(
    private readonly kernel: Kernel,
    private readonly elements: readonly ArrayElement[],
    private readonly nodesM: readonly (readonly number[])[],
    /** η/4π, as the model takes it. */
    private readonly ohms: number,
  ) {
    this.size = nodesM.reduce((sum, nodes) => sum + nodes.length - 1, 0);
    this.interior = this.size - elements.length;
    let next = 0;
    this.unknowns = nodesM.map((nodes, n) =>
      nodes.slice(1).map((_, k) => (k === 0 ? this.interior + n : next++)),
    );
    const mostNodes = Math.max(...nodesM.map((nodes) => nodes.length));
    const wires = TABLES_SIZE;
    const nodes = wires + RECORD_SIZE * elements.length;
    const scratch = 2 * Math.ceil((nodes + RECORD_SIZE * (this.size + elements.length)) / 2);
    const vector = scratch + 2 * mostNodes * (mostNodes + 2);
    this.address = { wires, nodes, scratch, vector, matrix: vector + 2 * this.size };
  }

  impedanceMatrix(frequencyHz: number): ComplexArray {
    return this.reduce(this.armsAt(frequencyHz), frequencyHz);
  }

  excite(frequencyHz: number, feed: (impedances: ComplexArray) => ComplexArray): ElementCurrent[] {
    const { size, interior, address } = this;
    const arms = this.armsAt(frequencyHz);
    const feeds = feed(this.reduce(arms, frequencyHz));
    const heap = this.heap();
    heap.fill(0, address.vector, address.vector + 2 * interior);
    heap.set(feeds, address.vector + 2 * interior);
    this.kernel.substitute(address.matrix, size, interior, address.vector);
    return arms.map((arm, n) => {
      const values: number[] = [];
      for (const unknown of this.unknowns[n]) {
        values.push(heap[address.vector + 2 * unknown], heap[address.vector + 2 * unknown + 1]);
      }
      values.push(0, 0);
      return new PiecewiseCurrent(arm, values, internalImpedance(this.elements[n], frequencyHz).re);
    });
  }

  private heap(): Float64Array {
    return this.kernel.heap(entryAddress(this.address.matrix, this.size + 1, 0));
  }

  private armsAt(frequencyHz: number): Arm[] {
    return this.nodesM.map((nodes) => electricalArm(nodes, wavenumber(frequencyHz)));
  }

  private reduce(arms: readonly Arm[], frequencyHz: number): ComplexArray {
    const { elements, interior, address } = this;
    const count = elements.length;
    const heap = this.heap();
    this.writeGeometry(heap, arms, wavenumber(frequencyHz));
    this.kernel.fill(address.wires, count, address.scratch, address.matrix, this.ohms);
    elements.forEach((element, n) => {
      if (element.conductivitySPerM === undefined) return;
      this.addConductor(heap, arms[n], this.unknowns[n], internalImpedance(element, frequencyHz));
    });
    this.kernel.eliminate(address.matrix, this.size, interior);

    const impedances = zeros(2 * count * count);
    for (let m = 0; m < count; m++) {
      for (let n = 0; n < count; n++) {
        const at = entryAddress(address.matrix, interior + m, interior + n);
        impedances[2 * (m * count + n)] = heap[at];
        impedances[2 * (m * count + n) + 1] = heap[at + 1];
      }
    }
    return impedances;
  }

  private writeGeometry(heap: Float64Array, arms: readonly Arm[], beta: number): void {
    const { wires, nodes: firstNode, scratch, vector } = this.address;
    // The kernel weighs one cell before each row by zero, so no NaN may linger there.
    heap.fill(0, scratch, vector);
    let node = firstNode;
    for (let n = 0; n < arms.length; n++) {
      const { nodes, cosecants, cotangents } = arms[n];
      const element = this.elements[n];
      const wire = wires + n * RECORD_SIZE;
      heap[wire] = beta * (element.positionM - this.elements[0].positionM);
      heap[wire + 1] = beta * (element.offsetM ?? 0);
      heap[wire + 2] = (beta * element.diameterM) / 2;
      heap[wire + 3] = node;
      heap[wire + 4] = nodes.length;
      for (let k = 0; k < nodes.length; k++, node += RECORD_SIZE) {
        heap[node] = nodes[k];
        if (k === cosecants.length) continue;
        // The centre's function is half of itself here; its mirror image is the other half.
        heap[node + 1] = k === 0 ? 0 : cosecants[k - 1];
        heap[node + 2] = -cotangents[k] - (k === 0 ? 0 : cotangents[k - 1]);
        heap[node + 3] = cosecants[k];
        heap[node + 4] = this.unknowns[n][k];
      }
    }
  }

  private addConductor(heap: Float64Array, arm: Arm, unknowns: number[], wire: Complex): void {
    const add = (row: number, column: number, overlap: number): void => {
      const at = entryAddress(this.address.matrix, row, column);
      heap[at] += wire.re * overlap;
      heap[at + 1] += wire.im * overlap;
    };
    unknowns.forEach((unknown, k) => {
      const { same, neighbours } = overlaps(arm, k);
      add(unknown, unknown, same);
      if (k + 1 === unknowns.length) return;
      add(unknowns[k + 1], unknowns[k + 1], same);
      add(unknown, unknowns[k + 1], neighbours);
    });
  }
}
