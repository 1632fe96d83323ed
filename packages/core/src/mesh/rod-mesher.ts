import type { Rod } from '../structure/structure.js';
import type { CurrentMesh, MeshedRod, Mesher, Segment } from './mesh.js';
import { segmentCount, tipNodeM } from './subdivision.js';

type Division = Pick<MeshedRod, 'nodesM' | 'diametersM'>;

/** Nodes stand at every step, and near the tip. */
function divide(rod: Rod, frequencyHz: number, refinement: number): Division {
  const [nodesM, diametersM]: number[][] = [[], []];
  let [startM, segmentM] = [0, 0];
  for (const { lengthM, diameterM } of rod.sections) {
    const count = refinement * segmentCount(lengthM, rod.lengthM, frequencyHz);
    for (let k = 0; k < count; k++) {
      nodesM.push(startM + (lengthM * k) / count);
      diametersM.push(diameterM);
    }
    startM += lengthM;
    segmentM = lengthM / count;
  }
  const tipDiameterM = diametersM[diametersM.length - 1];
  nodesM.push(startM - tipNodeM(tipDiameterM, segmentM), startM);
  diametersM.push(tipDiameterM);
  return { nodesM, diametersM };
}

function segmentsOf(rods: readonly MeshedRod[]): Segment[] {
  const segments: Segment[] = [];
  for (const { rod, nodesM, unknowns, diametersM } of rods) {
    unknowns.forEach((unknown, k) => {
      const terms = [{ unknown, atStart: 1, atEnd: 0 }];
      if (k + 1 < unknowns.length) terms.push({ unknown: unknowns[k + 1], atStart: 0, atEnd: 1 });
      segments.push({
        middleM: [rod.xM, (nodesM[k] + nodesM[k + 1]) / 2, rod.zM],
        direction: [0, 1, 0],
        halfLengthM: (nodesM[k + 1] - nodesM[k]) / 2,
        material: { diameterM: diametersM[k] },
        terms,
        loads: [],
      });
    });
  }
  return segments;
}

export function meshRods(
  rods: readonly Rod[],
  frequencyHz: number,
  divisionOf: (rod: Rod) => Division,
): CurrentMesh {
  const divisions = rods.map(divisionOf);
  const size = divisions.reduce((sum, { diametersM }) => sum + diametersM.length, 0);
  let next = 0;
  const meshed = divisions.map(({ nodesM, diametersM }, n) => {
    const unknowns = diametersM.map((_, k) => (k === 0 ? size - rods.length + n : next++));
    return { rod: rods[n], nodesM, unknowns, diametersM };
  });
  let segments: Segment[] | undefined;
  return {
    size,
    portCount: rods.length,
    frequencyHz,
    isMirrored: true,
    rods: meshed,
    segments: () => (segments ??= segmentsOf(meshed)),
  };
}

/** For a structure of rods alone, whose junctions and symmetry need no finding. */
export function rodMesher(rods: readonly Rod[]): Mesher {
  return {
    countUnknowns(frequencyHz, refinement) {
      let count = rods.length;
      for (const { sections, lengthM } of rods) {
        for (const section of sections) {
          count += refinement * segmentCount(section.lengthM, lengthM, frequencyHz);
        }
      }
      return count;
    },
    mesh: (frequencyHz, refinement) =>
      meshRods(rods, frequencyHz, (rod) => divide(rod, frequencyHz, refinement)),
  };
}
