// A deck in NEC's own terms: wires, and things attached to their segments.
import type { Complex, Load, Warning } from '@lpda/core';
import { distance, midpoint, minus, unit, type Vector } from './vector.js';

export interface Wire {
  readonly tag: number;
  readonly segments: number;
  readonly start: Vector;
  readonly end: Vector;
  readonly radiusM: number;
  readonly line: number;
}

export const lengthOf = (wire: Wire): number => distance(wire.start, wire.end);
export const centreOf = (wire: Wire): Vector => midpoint(wire.start, wire.end);
export const directionOf = (wire: Wire): Vector => unit(minus(wire.end, wire.start));

/** One segment, and the line of the card that names it. */
export interface Port {
  readonly wire: Wire;
  /** From 1, within the wire. */
  readonly segment: number;
  readonly line: number;
}

export interface TransmissionLine {
  readonly ends: readonly [Port, Port];
  /** Negative if crossed. */
  readonly ohms: number;
  /** 0 stands for the straight distance. */
  readonly lengthM: number;
}

export interface Shunt {
  readonly port: Port;
  readonly siemens: Complex;
}

export interface LumpedLoad {
  readonly port: Port;
  readonly parts: Omit<Load, 'element'>;
}

export interface Conductor {
  /** Σ 1/√σ over the wire's segments, to which its loss is in proportion. */
  loss: number;
  segments: number;
  readonly line: number;
}

export interface NecModel {
  wires: Wire[];
  lines: TransmissionLine[];
  shunts: Shunt[];
  /** The two-ports with which EZNEC and 4nec2 turn a voltage source into a current source. */
  gyrators: (readonly [Port, Port])[];
  loads: LumpedLoad[];
  readonly conductors: Map<Wire, Conductor>;
  readonly sources: Port[];
  readonly sweeps: { firstHz: number; lastHz: number; line: number }[];
  groundLine?: number;
  readonly warnings: Warning[];
}
