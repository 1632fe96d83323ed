import type { ArrayElement, Section } from '../array/dipole-array.js';
import type { Point, Wire, WirePlace } from '../array/wires.js';
import { radians } from '../figures.js';

/** One arm's tubes, with neighbours of one diameter joined and the last reaching the tip exactly. */
export function armSections({ lengthM, diameterM, sections }: ArrayElement): Section[] {
  const arm = [{ lengthM: lengthM / 2, diameterM }];
  if (!sections) return arm;
  let [startM, reachedM] = [0, 0];
  for (const section of sections) {
    const last = arm[arm.length - 1];
    if (section !== sections[0] && section.diameterM !== last.diameterM) {
      last.lengthM = reachedM - startM;
      startM = reachedM;
      arm.push({ lengthM: lengthM / 2 - startM, diameterM: section.diameterM });
    }
    reachedM += section.lengthM;
  }
  return arm;
}

/** The same tubes, with the one that spans a distance from the centre cut in two there. */
function cutAt(sections: readonly Section[], distanceM: number): Section[] {
  let startM = 0;
  return sections.flatMap(({ lengthM, diameterM }) => {
    const innerM = distanceM - startM;
    startM += lengthM;
    const isWithin = Math.min(innerM, lengthM - innerM) > diameterM / 100;
    const piecesM = isWithin ? [innerM, lengthM - innerM] : [lengthM];
    return piecesM.map((pieceM) => ({ lengthM: pieceM, diameterM }));
  });
}

/** An element in the design's own frame. */
export class ElementWires {
  readonly sections: Section[];
  /** From the −y tip to the +y tip. A straight middle tube is one wire. */
  readonly wires: Wire[] = [];
  /** The signed distance along the arms of each wire's start, and last of the +y tip. */
  private readonly stationsM: number[];

  constructor(element: ArrayElement, forwardSign: number) {
    const { positionM, offsetM = 0, sweepDeg = 0, conductivitySPerM, insulation } = element;
    this.sections = armSections(element);
    const bendM = sweepDeg ? (element.sweepFromM ?? 0) : Infinity;
    const sections = sweepDeg ? cutAt(this.sections, bendM) : this.sections;
    const stationsM = (this.stationsM = [-element.lengthM / 2]);
    const ahead = sweepDeg && forwardSign * Math.sin(radians(sweepDeg));
    const out = sweepDeg ? Math.cos(radians(sweepDeg)) : 1;
    const at = (s: number): Point => {
      const pastM = Math.abs(s) - bendM;
      if (pastM <= 0) return [positionM, s, offsetM];
      return [positionM + ahead * pastM, Math.sign(s) * (bendM + out * pastM), offsetM];
    };
    let reachedM = at(stationsM[0]);
    const reachTo = (s: number, { diameterM }: Section): void => {
      const fromM = reachedM;
      reachedM = at(s);
      this.wires.push({ fromM, toM: reachedM, diameterM, conductivitySPerM, insulation });
      stationsM.push(s);
    };
    // Where each section starts, so that the two arms mirror each other to the last bit.
    const startsM = [0];
    for (let k = 1; k < sections.length; k++)
      startsM.push(startsM[k - 1] + sections[k - 1].lengthM);
    for (let k = sections.length - 1; k >= (bendM === 0 ? 0 : 1); k--)
      reachTo(0 - startsM[k], sections[k]);
    for (let k = 0; k < sections.length; k++)
      reachTo(startsM[k + 1] ?? element.lengthM / 2, sections[k]);
  }

  /** At a signed distance from the centre, with the first of `wires` numbered `firstNumber`. */
  placeOf(distanceM: number, firstNumber: number): WirePlace {
    const { stationsM } = this;
    let k = 0;
    while (k < this.wires.length - 1 && stationsM[k + 1] <= distanceM) k++;
    const fraction = (distanceM - stationsM[k]) / (stationsM[k + 1] - stationsM[k]);
    return { wire: firstNumber + k, fraction };
  }
}
