import type { Warning } from '@lpda/core';
import { unsupported, warningAt } from '../errors.js';
import { rounded } from '../text/numbers.js';
import { directionOf, lengthOf, type Port, type Wire } from './model.js';
import type { Rod } from './rods.js';
import { distance, dot, minus, plus, scaled, type Vector } from './vector.js';

/** Shares of an element's length. At the second, a half-wave dipole's impedance is 2.5% higher. */
const UNNOTICED_OFF_CENTRE = 0.005;
const MAX_OFF_CENTRE = 0.0501;

export function pointOf({ wire, segment }: Port): Vector {
  return plus(wire.start, scaled(minus(wire.end, wire.start), (segment - 0.5) / wire.segments));
}

/** Turns segments into the array's nodes: the elements first, then those of the dummy wires. */
export class Nodes {
  private readonly elementOf = new Map<Wire, number>();
  private readonly junctionsOf = new Map<Wire, Map<number, number>>();
  private readonly feeds = new Map<number, Port>();
  private readonly warned = new Set<Rod>();
  private count: number;

  constructor(
    private readonly rods: readonly Rod[],
    private readonly axis: Vector,
    private readonly warnings: Warning[],
  ) {
    rods.forEach((rod, k) => rod.wires.forEach((wire) => this.elementOf.set(wire, k + 1)));
    this.count = rods.length;
  }

  isElement(port: Port): boolean {
    return this.elementOf.has(port.wire);
  }

  /** NEC measures a segment's voltage along its wire, so a reversed wire crosses its lines. */
  isReversed(port: Port): boolean {
    return dot(directionOf(port.wire), this.axis) < 0;
  }

  /** The node that a line, shunt or source lies across. */
  across(port: Port): number {
    if (!this.isElement(port)) return this.junction(port);
    const element = this.inside(port, 'feed');
    const earlier = this.feeds.get(element) ?? port;
    if (earlier.wire !== port.wire || earlier.segment !== port.segment) {
      const detail = `line ${earlier.line} uses another segment of the same element.`;
      throw unsupported(port.line, 'two feed points on one element', detail);
    }
    this.feeds.set(element, earlier);
    return element;
  }

  /** The element in whose centre a port lies. */
  inside(port: Port, part: 'feed' | 'load'): number {
    const element = this.elementOf.get(port.wire)!;
    const rod = this.rods[element - 1];
    const offM = distance(pointOf(port), rod.centre);
    if (offM <= UNNOTICED_OFF_CENTRE * rod.lengthM) return element;
    const described =
      `the segment is ${rounded(offM, 3)} m from the centre of the ` +
      `${rounded(rod.lengthM)} m element of line ${rod.line}`;
    // With an even count no segment is central, and the two nearest are meant for the centre.
    const nextToCentre = offM < (0.51 * lengthOf(port.wire)) / port.wire.segments;
    if (!nextToCentre || offM > MAX_OFF_CENTRE * rod.lengthM) {
      const advice = 'Use the middle one of an odd number of segments.';
      throw unsupported(port.line, `an off-centre ${part}`, `${described}. ${advice}`);
    }
    if (!this.warned.has(rod)) {
      const message = `${described}, and was read as the centre.`;
      this.warnings.push(warningAt('GEOMETRY_ADJUSTED', port.line, message));
    }
    this.warned.add(rod);
    return element;
  }

  private junction({ wire, segment }: Port): number {
    const junctions = this.junctionsOf.get(wire) ?? new Map<number, number>();
    if (!junctions.has(segment)) junctions.set(segment, ++this.count);
    this.junctionsOf.set(wire, junctions);
    return junctions.get(segment)!;
  }
}
