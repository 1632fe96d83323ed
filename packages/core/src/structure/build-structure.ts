import type { DipoleArray } from '../array/dipole-array.js';
import { forwardSign, highestNode, lineLengthM } from '../array/layout.js';
import type { Wire, WirePlace } from '../array/wires.js';
import { between } from '../math/vector.js';
import { layoutOf } from '../twin-boom/layout.js';
import { ElementWires } from './element-wires.js';
import { forwardOf, orientationOf } from './orientation.js';
import { placed, placementsOf } from './placement.js';
import type { Placement, SolverStructure } from './structure.js';

type Listed = 'wires' | 'ports' | 'loads' | 'lines' | 'terminations' | 'networks' | 'sources';
type Parts = { [Key in Listed | 'rods']: SolverStructure[Key][number][] };

/** One copy of the design, and how far its node numbers lie above the design's own. */
interface Copy {
  readonly number: number;
  readonly placement: Placement;
  readonly nodeShift: number;
}

/** The one place that knows what a checked design is made of. */
export function buildStructure(array: DipoleArray, elevationRad?: number): SolverStructure {
  const forward = forwardOf(array);
  const placements = placementsOf(array, forward);
  const parts: Parts = {
    wires: [],
    ports: [],
    loads: [],
    lines: [],
    terminations: [],
    networks: [],
    sources: [],
    rods: [],
  };
  placements.forEach((placement, index) => {
    const copy = { number: index + 1, placement, nodeShift: index && index * highestNode(array) };
    addElements(parts, array, copy);
    addWires(parts, array, copy);
    addNetwork(parts, array, copy);
  });
  const { frame, polarization } = orientationOf(array, forward);
  const { elements, site, twinBoom: booms } = array;
  const twinBoom = booms && {
    ...layoutOf(array),
    booms,
    elements,
    forwardSign: leanOf(array),
    elevationRad,
  };
  return Object.assign(parts, { ground: site?.ground, placements, frame, polarization, twinBoom });
}

/** The sign of x toward which swept arms lean. */
const leanOf = (array: DipoleArray): number =>
  array.forward?.[0] ? Math.sign(array.forward[0]) : forwardSign(array);

function addWire(parts: Parts, wire: Wire, copy: Copy, number: number): void {
  parts.wires.push({
    fromM: placed(copy.placement, wire.fromM),
    toM: placed(copy.placement, wire.toM),
    diameterM: wire.diameterM,
    conductivitySPerM: wire.conductivitySPerM,
    relativePermeability: wire.relativePermeability,
    insulation: wire.insulation,
    loadPerMetre: wire.loadPerMetre,
    element: undefined,
    wire: number,
    copy: copy.number,
  });
}

/** With the fields of `addWire`, so that all wires have one shape. */
function addElementWires(parts: Parts, shape: ElementWires, copy: Copy, number: number): void {
  const { conductivitySPerM, insulation } = shape.element;
  let toM = placed(copy.placement, shape.startM(0));
  for (let k = 0; k < shape.diametersM.length; k++) {
    const fromM = toM;
    toM = placed(copy.placement, shape.startM(k + 1));
    parts.wires.push({
      fromM,
      toM,
      diameterM: shape.diametersM[k],
      conductivitySPerM,
      relativePermeability: undefined,
      insulation,
      loadPerMetre: undefined,
      element: number,
      wire: undefined,
      copy: copy.number,
    });
  }
}

function addPort(parts: Parts, place: WirePlace, node: number, element?: number): void {
  const { wire, fraction } = place;
  const { fromM, toM } = parts.wires[wire - 1];
  parts.ports.push({ node, wire, fraction, atM: between(fromM, toM, fraction), element });
}

function addElements(parts: Parts, array: DipoleArray, copy: Copy): void {
  if (array.elements.length === 0) return;
  const { originM, axes } = copy.placement;
  const staysAlongY = axes[1][1] === 1 && originM[1] === 0 && !array.forward?.[1];
  const sign = leanOf(array);
  array.elements.forEach((element, index) => {
    const firstWire = parts.wires.length;
    const number = index + 1;
    const shape = new ElementWires(element, sign);
    const placeOf = (distanceM: number): WirePlace => shape.placeOf(distanceM, firstWire + 1);
    addElementWires(parts, shape, copy, number);
    const node = number + copy.nodeShift;
    addPort(parts, placeOf(0), node, number);

    let isRod = staysAlongY && !element.sweepDeg && !element.insulation;
    for (const load of array.loads ?? []) {
      if (load.element !== number) continue;
      const { element: _, distanceM, ...lumped } = load;
      // On twin booms this element's port stands for the feed, so its load goes in the wire.
      const isInWire = array.twinBoom !== undefined && number === array.sourceNode;
      if (!distanceM)
        parts.loads.push({ ...lumped, ...placeOf(0), node: isInWire ? undefined : node });
      else parts.loads.push(...[-distanceM, distanceM].map((s) => ({ ...lumped, ...placeOf(s) })));
      isRod &&= !distanceM && !isInWire;
    }
    if (!isRod) return;
    const { atM } = parts.ports[parts.ports.length - 1];
    parts.rods.push({
      firstWire,
      wireCount: shape.diametersM.length,
      lengthM: element.lengthM,
      xM: atM[0],
      zM: atM[2],
      sections: shape.sections,
      conductivitySPerM: element.conductivitySPerM,
    });
  });
}

function addWires(parts: Parts, array: DipoleArray, copy: Copy): void {
  const { wires = [], ports = [], wireLoads = [] } = array;
  const shift = parts.wires.length;
  wires.forEach((wire, index) => addWire(parts, wire, copy, index + 1));
  for (const { wire, fraction, node } of ports) {
    addPort(parts, { wire: wire + shift, fraction }, node + copy.nodeShift);
  }
  for (const load of wireLoads) {
    const port = ports.find((p) => p.wire === load.wire && p.fraction === load.fraction);
    const node = port && port.node + copy.nodeShift;
    parts.loads.push({ ...load, wire: load.wire + shift, node });
  }
}

function addNetwork(parts: Parts, array: DipoleArray, { number, nodeShift }: Copy): void {
  for (const line of array.lines) {
    parts.lines.push({
      from: line.from + nodeShift,
      to: line.to + nodeShift,
      ohms: line.ohms,
      transposed: line.transposed,
      lengthM: lineLengthM(array, line),
      velocityFactor: line.velocityFactor,
      lossDbPer100M: line.lossDbPer100M,
      lossAtMHz: line.lossAtMHz,
    });
  }
  for (const termination of array.terminations ?? []) {
    parts.terminations.push({ ...termination, node: termination.node + nodeShift });
  }
  for (const network of array.networks ?? []) {
    parts.networks.push({ ...network, from: network.from + nodeShift, to: network.to + nodeShift });
  }
  const leadDeg = (number - 1) * (array.stack?.phaseDeg ?? 0);
  for (const source of array.sources?.length ? array.sources : [{ node: array.sourceNode }]) {
    const { node, kind = 'VOLTAGE', amplitude = 1, phaseDeg = 0 } = source;
    parts.sources.push({ node: node + nodeShift, kind, amplitude, phaseDeg: phaseDeg + leadDeg });
  }
}
