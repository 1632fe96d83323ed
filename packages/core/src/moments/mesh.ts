import type { Dipole } from '../array/dipole-array.js';
import { SPEED_OF_LIGHT } from '../constants.js';
import type { Mesh } from '../model.js';

const SEGMENTS_PER_WAVELENGTH = 8;
const LEAST_SEGMENTS_PER_ARM = 3;
/** Charge piles up at a tip; one node this near it does as much as tripling the mesh. */
const TIP_NODE_RADII = 6;

function armSegments(dipole: Dipole, frequencyHz: number, mesh: Mesh): number {
  const wanted = (SEGMENTS_PER_WAVELENGTH * dipole.lengthM * frequencyHz) / (2 * SPEED_OF_LIGHT);
  // The allowance keeps rounding from changing the mesh when an array is scaled.
  const normal = Math.max(LEAST_SEGMENTS_PER_ARM, Math.ceil(wanted - 1e-6));
  return mesh === 'FINE' ? 2 * normal : normal;
}

export function unknownCount(dipoles: readonly Dipole[], frequencyHz: number, mesh: Mesh): number {
  return dipoles.reduce((sum, dipole) => sum + armSegments(dipole, frequencyHz, mesh) + 1, 0);
}

/** The nodes of one arm, in metres from the centre to the tip. */
export function armNodesM(dipole: Dipole, frequencyHz: number, mesh: Mesh): number[] {
  const arm = dipole.lengthM / 2;
  const segments = armSegments(dipole, frequencyHz, mesh);
  const nodes: number[] = [];
  for (let k = 0; k < segments; k++) nodes.push((arm * k) / segments);
  nodes.push(arm - Math.min((TIP_NODE_RADII * dipole.diameterM) / 2, arm / segments / 2), arm);
  return nodes;
}
