import { wavenumber } from '../constants.js';
import type { ComplexArray } from '../math/complex.js';
import { dot } from '../math/vector.js';
import { zeros } from '../math/zeros.js';
import type { CurrentMesh, MatrixTerm } from '../mesh/mesh.js';
import type { Currents } from '../model.js';
import { entryAddress, type PackedMatrix, type Scratch } from '../moments/kernel.js';
import type { Radiator } from '../radiation/radiator.js';
import type { SolverStructure } from '../structure/structure.js';
import type { BoomCircuit } from './boom-circuit.js';
import { BoomRadiation, type Directions } from './boom-radiation.js';
import { formSize } from './reaction-form.js';

/** The wires' far field, with that of each pair of booms. */
class BoomRadiator implements Radiator {
  constructor(
    private readonly wires: Radiator,
    private readonly pairs: readonly BoomRadiation[],
    private readonly k: number,
    private readonly amplitudes: ComplexArray,
  ) {}

  moments(x: number, y: number, z: number, into: Float64Array): void {
    this.wires.moments(x, y, z, into);
    for (const pair of this.pairs) pair.addMoments(this.amplitudes, this.k, x, y, z, into);
  }
}

const sizeOf = (pairs: readonly BoomRadiation[]): number =>
  pairs.reduce((sum, { size }) => sum + size, 0);

/** Whether a sweep's gains are all taken in the plane between each copy's booms. */
const isSeenMidway = ({ twinBoom, ground, placements, frame }: SolverStructure): boolean =>
  twinBoom!.elevationRad === 0 &&
  !ground &&
  placements.every(({ axes }) => dot(axes[2], frame[0]) === 0);

/** The twin booms of every copy of a design, on one mesh. */
export class MeshedBooms implements MatrixTerm {
  /** How many complex numbers they add to a sweep's state. */
  readonly stateSize: number;
  readonly scratchSize: number;
  private readonly everywhere: BoomRadiation[];
  private readonly forward: BoomRadiation[];

  constructor(
    private readonly circuits: readonly BoomCircuit[],
    structure: SolverStructure,
    private readonly mesh: CurrentMesh,
    private readonly ownUnknowns: readonly number[],
  ) {
    const radiation = (directions: Directions, start: number): BoomRadiation[] => {
      const pairs: BoomRadiation[] = [];
      circuits.forEach(({ sources }, copy) => {
        pairs.push(
          new BoomRadiation(
            sources,
            structure.placements[copy],
            directions,
            2 * (start + sizeOf(pairs)),
          ),
        );
      });
      return pairs;
    };
    this.everywhere = radiation('ALL', 0);
    // In a state they follow the wires' part: a moment for each rod, or else every unknown.
    this.forward = radiation(
      isSeenMidway(structure) ? 'MIDWAY' : mesh.rods.length > 0 ? 'BROADSIDE' : 'ALL',
      mesh.rods.length || mesh.size,
    );
    this.stateSize = sizeOf(this.forward);
    this.scratchSize = Math.max(...circuits.map(({ sources }) => formSize(sources.variables)));
  }

  /** Completes a matrix that holds the wires. */
  addTo(matrix: PackedMatrix, frequencyHz: number, scratch: Scratch): void {
    // No wire carries the booms' own unknowns, so nothing has written their rows.
    for (const row of this.ownUnknowns) {
      for (let column = 0; column < this.mesh.size; column++) {
        const at = entryAddress(matrix.address, row, column);
        matrix.heap[at] = matrix.heap[at + 1] = 0;
      }
    }
    for (const circuit of this.circuits) circuit.addTo(matrix, frequencyHz, scratch);
  }

  /** The wires' currents, with the booms'. */
  currents(wires: Currents, solution: ComplexArray, frequencyHz: number): Currents {
    const { circuits, everywhere, forward } = this;
    const k = wavenumber(frequencyHz);
    const values = circuits.map((circuit) => circuit.valuesOf(solution));
    const state = zeros(wires.state.length + 2 * this.stateSize);
    state.set(wires.state);
    const amplitudes = zeros(2 * sizeOf(everywhere));
    values.forEach((own, copy) => {
      forward[copy].writeAmplitudes(own, k, state);
      everywhere[copy].writeAmplitudes(own, k, amplitudes);
    });
    const total = (read: (circuit: BoomCircuit, own: ComplexArray) => number): number =>
      circuits.reduce((sum, circuit, copy) => sum + read(circuit, values[copy]), 0);
    return {
      state,
      radiator: new BoomRadiator(wires.radiator, everywhere, k, amplitudes),
      onWire: (index, fraction) => wires.onWire(index, fraction),
      losses: () => wires.losses(),
      booms: {
        feeds: () => circuits[0].feeds(values[0], frequencyHz),
        feederWatts: () => total((circuit, own) => circuit.feederWatts(own, frequencyHz)),
        resistorWatts: () => total((circuit, own) => circuit.resistorWatts(own)),
      },
    };
  }

  /** From the `state` of such currents, and the wires' radiator, which reads its first part. */
  radiator(wires: Radiator, state: ComplexArray, k: number): Radiator {
    return new BoomRadiator(wires, this.forward, k, state);
  }
}

export const boomsOn = ({ extra }: CurrentMesh): MeshedBooms | undefined =>
  extra instanceof MeshedBooms ? extra : undefined;

/** Roughly the microseconds that twin booms add to one frequency. */
export const boomWork = ({ twinBoom, placements }: SolverStructure, unknowns: number): number =>
  twinBoom ? 20 * placements.length + (0.04 * unknowns ** 2) / placements.length : 0;
