import { checkList, checkNumber, checkOptional, isWithin } from '../checks.js';
import { rounded } from '../figures.js';
import { badInput, LpdaError } from '../errors.js';
import type { ArrayElement, Dipole } from './dipole-array.js';
import { checkInsulation } from './check-wires.js';
import { distanceM, forEachPair } from './layout.js';

const MAX_ELEMENTS = 1000;
const MAX_SECTIONS = 50;
/** How far the sections' sum may be from the arm, as a share of it. The tip takes up the rest. */
const SECTION_SUM_TOLERANCE = 1e-4;
const MIN_LENGTH_TO_DIAMETER = 5;
const MAX_LENGTH_TO_DIAMETER = 1e6;

/** Throws an `LpdaError` that calls the dipole `argument` and names what is wrong with it. */
export function checkDipole(argument: string, dipole: Dipole): void {
  checkNumber(`${argument}.lengthM`, dipole?.lengthM, { min: 1e-6, max: 1e6 });
  checkNumber(`${argument}.diameterM`, dipole.diameterM, { above: 0 });
  checkOptional(`${argument}.conductivitySPerM`, dipole.conductivitySPerM, { min: 1, max: 1e30 });
  const { lengthM, diameterM } = dipole;
  const [least, most] = [lengthM / MAX_LENGTH_TO_DIAMETER, lengthM / MIN_LENGTH_TO_DIAMETER];
  if (diameterM >= least && diameterM <= most * (1 + 1e-12)) return;
  throw badInput(
    `${argument}.diameterM`,
    `${argument}.diameterM is ${rounded(diameterM)}, too ${diameterM < least ? 'thin' : 'thick'} ` +
      `for thin-wire theory: a dipole ${rounded(lengthM)} m long must be from ` +
      `${rounded(least)} to ${rounded(most)} m across.`,
  );
}

export function checkElements(elements: readonly ArrayElement[]): void {
  if (!Array.isArray(elements) || elements.length === 0) {
    throw badInput('elements', 'elements must be a list of at least one element.');
  }
  if (elements.length > MAX_ELEMENTS) {
    throw new LpdaError(
      'LIMIT_EXCEEDED',
      `The array has ${elements.length} elements; the solver's limit is ${MAX_ELEMENTS}.`,
      { limit: 'elements' },
    );
  }
  elements.forEach((element: ArrayElement, index) => {
    const name = `element ${index + 1}`;
    checkDipole(name, element);
    checkNumber(`${name}.positionM`, element.positionM, { min: -1e9, max: 1e9 });
    checkOptional(`${name}.offsetM`, element.offsetM, { min: -1e9, max: 1e9 });
    if (element.sections !== undefined) checkSections(name, element);
    if (element.sweepDeg !== undefined) {
      checkNumber(`${name}.sweepDeg`, element.sweepDeg, { min: -85, max: 85 });
    }
    if (element.sweepFromM !== undefined) {
      checkNumber(`${name}.sweepFromM`, element.sweepFromM, {
        min: 0,
        max: 0.49 * element.lengthM,
      });
    }
    if (element.insulation !== undefined) checkInsulation(`${name}.insulation`, element.insulation);
  });
  forEachPair(elements, (first, second, m, n) => {
    const [spacing, least] = [distanceM(first, second), (first.diameterM + second.diameterM) / 2];
    if (spacing > least) return;
    throw badInput(
      'elements',
      `Elements ${m} and ${n} touch: their centres are ${rounded(spacing)} m apart, ` +
        `but must be more than ${rounded(least)} m, the sum of their radii.`,
    );
  });
}

function checkSections(name: string, { sections = [], lengthM, diameterM }: ArrayElement): void {
  checkList(`${name}.sections`, sections, MAX_SECTIONS);
  if (sections.length === 0) return;
  const armM = lengthM / 2;
  const across = { min: lengthM / MAX_LENGTH_TO_DIAMETER, max: lengthM / MIN_LENGTH_TO_DIAMETER };
  const shortestM = 2 * SECTION_SUM_TOLERANCE * armM;
  let sumM = 0;
  sections.forEach((section, index) => {
    if (
      !isWithin(section.lengthM, shortestM, armM) ||
      !isWithin(section.diameterM, across.min, across.max)
    ) {
      const argument = `${name}.sections[${index + 1}]`;
      checkNumber(`${argument}.lengthM`, section.lengthM, { min: shortestM });
      checkNumber(`${argument}.diameterM`, section.diameterM, across);
    }
    sumM += section.lengthM;
  });
  if (Math.abs(sumM - armM) > SECTION_SUM_TOLERANCE * armM) {
    throw badInput(
      `${name}.sections`,
      `The sections of ${name} add up to ${rounded(sumM, 6)} m, but must make one arm: ` +
        `${rounded(armM, 6)} m, half of lengthM.`,
    );
  }
  if (Math.abs(sections[0].diameterM - diameterM) <= 1e-6 * diameterM) return;
  throw badInput(
    `${name}.diameterM`,
    `${name}.diameterM is ${diameterM}, but must be its first section's, ${sections[0].diameterM}.`,
  );
}
