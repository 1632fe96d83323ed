/** A straight, round, centre-fed wire or tube. */
export interface Dipole {
  /** Tip to tip. */
  readonly lengthM: number;
  readonly diameterM: number;
  /** Lossless when absent. */
  readonly conductivitySPerM?: number;
}

export interface ArrayElement extends Dipole {
  /** Along the boom. */
  readonly positionM: number;
  /** Off the boom's line, at right angles to both boom and element, as in a stack. Default 0. */
  readonly offsetM?: number;
}

/**
 * A lossless two-wire line between two nodes. Nodes 1 to N are the centres of the N elements; a
 * higher number is a junction with no element.
 */
export interface Line {
  readonly from: number;
  readonly to: number;
  /** The characteristic impedance, Z₀. */
  readonly ohms: number;
  readonly transposed: boolean;
  /** Default: the distance between the two elements. A line to a junction needs it. */
  readonly lengthM?: number;
  /** Default 1. */
  readonly velocityFactor?: number;
}

export type TerminationKind = 'OPEN' | 'SHORT' | 'RESISTOR';

/** A stub across a node, and what ends it. */
export interface Termination {
  readonly node: number;
  readonly kind: TerminationKind;
  /** Default 0: straight across the node. */
  readonly stubLengthM?: number;
  /** The stub's characteristic impedance. A stub with a length needs it. */
  readonly stubOhms?: number;
  /** Of the stub. Default 1. */
  readonly velocityFactor?: number;
  /** Of a `RESISTOR`. */
  readonly ohms?: number;
  /** In series with a `RESISTOR`, the same at every frequency. */
  readonly reactanceOhms?: number;
}

export type LoadKind = 'SERIES' | 'PARALLEL';

/** Lumped parts in an element's centre, joined to each other as `kind` says. Each may be absent. */
export interface Load {
  readonly element: number;
  readonly kind: LoadKind;
  readonly ohms?: number;
  readonly henries?: number;
  readonly farads?: number;
  /** The same at every frequency. */
  readonly reactanceOhms?: number;
}

/**
 * Parallel dipoles in free space and the network that feeds them, as plain JSON. An element with
 * no line, termination or source is parasitic: it is shorted at its centre.
 */
export interface DipoleArray {
  readonly name?: string;
  readonly notes?: string;
  readonly elements: readonly ArrayElement[];
  readonly lines: readonly Line[];
  readonly terminations?: readonly Termination[];
  readonly loads?: readonly Load[];
  readonly sourceNode: number;
  /** The band that the array is meant for. Its top also sets the full-wave mesh. */
  readonly minFrequencyHz: number;
  readonly maxFrequencyHz: number;
  /** What VSWR, S11 and realised gain are measured against. */
  readonly referenceOhms: number;
}

export interface Warning {
  readonly code: string;
  readonly message: string;
}
