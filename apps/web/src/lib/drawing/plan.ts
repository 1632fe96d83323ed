import { extent, max, mean } from 'd3';
import type { DescribedArray, DescribedElement } from '../api/describe';

/** From metres to pixels, the same along the boom and across it. */
export interface Plan {
  x: (positionM: number) => number;
  /** The height of the boom's line. */
  axis: number;
  pixelsPerM: number;
}

export type Rod = Pick<DescribedElement, 'number' | 'lengthM' | 'diameterM' | 'positionM'>;

interface Outline {
  elements: Rod[];
  terminations?: DescribedArray['terminations'];
}

export interface Stub {
  termination: DescribedArray['terminations'][number];
  fromM: number;
  toM: number;
}

/** Stubs on elements, pointing away from the middle of the boom. */
export function stubsOf({ elements, terminations = [] }: Outline): Stub[] {
  const middleM = mean(elements, (element) => element.positionM) ?? 0;
  return terminations
    .filter(({ node }) => node <= elements.length)
    .map((termination) => {
      const fromM = elements[termination.node - 1].positionM;
      return {
        termination,
        fromM,
        toM: fromM + (fromM > middleM ? 1 : -1) * termination.stubLengthM,
      };
    });
}

export function planOf(
  arrays: Outline[],
  box: { left: number; right: number; top: number; bottom: number },
): Plan {
  const elements = arrays.flatMap((array) => array.elements);
  const places = [
    ...elements.map((element) => element.positionM),
    ...arrays.flatMap(stubsOf).map((stub) => stub.toM),
  ];
  const [fromM = 0, toM = 0] = extent(places);
  const longestM = max(elements, (element) => element.lengthM) ?? 1;
  const pixelsPerM = Math.min(
    Math.max(1, box.right - box.left) / (toM - fromM),
    (box.bottom - box.top) / longestM,
  );
  return {
    x: (positionM) => (box.left + box.right) / 2 + (positionM - (fromM + toM) / 2) * pixelsPerM,
    axis: (box.top + box.bottom) / 2,
    pixelsPerM,
  };
}
