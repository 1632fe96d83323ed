import type { LumpedParts, Point, Wire } from '../array/wires.js';
import type { PackedMatrix, Scratch } from '../moments/kernel.js';
import type { Rod } from '../structure/structure.js';

/** One function of current on one segment: its value at each end, along the segment. */
export interface Term {
  readonly unknown: number;
  readonly atStart: number;
  readonly atEnd: number;
}

/** A load in the middle of a wire is shared by the segments on either side. */
export interface EndLoad {
  readonly end: 0 | 1;
  readonly share: number;
  readonly parts: LumpedParts;
}

/** All that a wire is, but for where it lies. */
export type Material = Omit<Wire, 'fromM' | 'toM'>;

/** A straight piece on which every current is a sinusoid. */
export interface Segment {
  readonly middleM: Point;
  readonly direction: Point;
  readonly halfLengthM: number;
  readonly material: Material;
  readonly terms: Term[];
  readonly loads: readonly EndLoad[];
}

/** One arm of a rod. The other carries the same current. */
export interface MeshedRod {
  readonly rod: Rod;
  /** From the centre to the tip. */
  readonly nodesM: readonly number[];
  /** At each node but the tip. */
  readonly unknowns: readonly number[];
  /** Of each segment. */
  readonly diametersM: readonly number[];
}

/** What metal that is not thin wire adds to the wires' matrix. */
export interface MatrixTerm {
  /** In doubles. */
  readonly scratchSize: number;
  addTo(matrix: PackedMatrix, frequencyHz: number, scratch: Scratch): void;
}

/** Functions of current on a structure. The ports' are numbered last, in the ports' order. */
export interface CurrentMesh {
  readonly size: number;
  readonly portCount: number;
  /** The mesh is fine enough up to about here. */
  readonly frequencyHz: number;
  /** If so, only y ≥ 0 is meshed, and each function goes on in its image in the plane y = 0. */
  readonly isMirrored: boolean;
  /** The whole structure, or else empty. */
  readonly rods: readonly MeshedRod[];
  /** Twin booms, which have a few unknowns of their own. */
  readonly extra?: MatrixTerm;
  /** Made on demand, since rods in free space never need them. */
  segments(): readonly Segment[];
}

/** Makes meshes of one structure for any frequency. `refinement` multiplies the segments. */
export interface Mesher {
  countUnknowns(frequencyHz: number, refinement: number): number;
  mesh(frequencyHz: number, refinement: number): CurrentMesh;
}
