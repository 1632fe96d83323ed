import type { ArrayElement, Section } from '../array/dipole-array.js';
import type { Point, WirePlace } from '../array/wires.js';
import { radians } from '../figures.js';

/** One arm's tubes, with neighbours of one diameter joined and the last reaching the tip exactly. */
export function armSections({ lengthM, diameterM, sections }: ArrayElement): Section[] {
  const arm = [{ lengthM: lengthM / 2, diameterM }];
  if (!sections) return arm;
  let startM = 0;
  for (let k = 0, reachedM = 0; k < sections.length; k++) {
    const section = sections[k];
    const last = arm[arm.length - 1];
    if (k > 0 && section.diameterM !== last.diameterM) {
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
  /** Of each wire, from the −y tip to the +y tip. A straight middle tube is one wire. */
  readonly diametersM: number[];
  /** The signed distance along the arms of each wire's start, and last of the +y tip. */
  private readonly stationsM: number[];
  private readonly bendM: number;
  private readonly ahead: number;
  private readonly out: number;

  constructor(
    readonly element: ArrayElement,
    forwardSign: number,
  ) {
    const { sweepDeg = 0 } = element;
    this.sections = armSections(element);
    this.bendM = sweepDeg ? (element.sweepFromM ?? 0) : Infinity;
    this.ahead = sweepDeg && forwardSign * Math.sin(radians(sweepDeg));
    this.out = sweepDeg ? Math.cos(radians(sweepDeg)) : 1;
    const sections = sweepDeg ? cutAt(this.sections, this.bendM) : this.sections;
    const count = 2 * sections.length - (this.bendM === 0 ? 0 : 1);
    this.diametersM = new Array<number>(count);
    this.stationsM = new Array<number>(count + 1).fill(0);
    // Both arms at once, so that they mirror each other to the last bit.
    for (let k = 0, endM = 0; k < sections.length; k++) {
      const wire = sections.length - 1 - k;
      endM = wire === 0 ? element.lengthM / 2 : endM + sections[k].lengthM;
      this.stationsM[wire] = -endM;
      this.stationsM[count - wire] = endM;
      this.diametersM[wire] = this.diametersM[count - 1 - wire] = sections[k].diameterM;
    }
  }

  /** Where a wire starts, or past the last one the +y tip. */
  startM(wire: number): Point {
    const { positionM, offsetM = 0 } = this.element;
    const s = this.stationsM[wire];
    const pastM = Math.abs(s) - this.bendM;
    if (pastM <= 0) return [positionM, s, offsetM];
    return [
      positionM + this.ahead * pastM,
      Math.sign(s) * (this.bendM + this.out * pastM),
      offsetM,
    ];
  }

  /** At a signed distance from the centre, with its first wire numbered `firstNumber`. */
  placeOf(distanceM: number, firstNumber: number): WirePlace {
    const { stationsM } = this;
    let k = 0;
    while (k < this.diametersM.length - 1 && stationsM[k + 1] <= distanceM) k++;
    const fraction = (distanceM - stationsM[k]) / (stationsM[k + 1] - stationsM[k]);
    return { wire: firstNumber + k, fraction };
  }
}
