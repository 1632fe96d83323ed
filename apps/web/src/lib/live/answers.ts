// The server's answers to the two queries of a drag, from the packages that the server itself uses.
import {
  arrayWarnings,
  boomLengthM,
  type Complex as PlainComplex,
  type DipoleArray,
  lineLengthM,
  type Performance,
  splitSweep,
  type Structure,
  structureOf,
  type Sweep,
  sweep,
  type SweepOptions,
  type Termination,
  threeTermLimitHz,
  twinBoomLayout,
} from '@lpda/core';
import { degrees, hertz, megahertz } from '@lpda/core/internal';
import { fromDesign, toDesign } from '@lpda/formats';
import { cutList, designWarnings, regularGeometry, uniformFeederOhms } from '@lpda/geometry';
import type { Description } from '../api/describe';
import type { Complex, DesignInput } from '../api/graphql';
import type { SweepQuestion, SweepReply, TracePoint, WorstCases } from '../api/sweep';

const arrays = new WeakMap<DesignInput, DipoleArray>();

function arrayOf(design: DesignInput): DipoleArray {
  const array = arrays.get(design) ?? fromDesign(design);
  arrays.set(design, array);
  return array;
}

type Filled<Item, Key extends keyof Item> = Omit<Item, Key> & {
  [Name in Key]-?: NonNullable<Item[Name]> | null;
};

/** GraphQL writes null for what is absent. */
function withNulls<Item extends object, Key extends keyof Item>(
  items: readonly Item[],
  ...keys: Key[]
): Filled<Item, Key>[] {
  return items.map((item) => {
    const filled = { ...item } as Record<PropertyKey, unknown>;
    for (const key of keys) filled[key] ??= null;
    return filled as Filled<Item, Key>;
  });
}

const stubsOf = (terminations: readonly Termination[] = []): Description['terminations'] =>
  withNulls(terminations, 'stubOhms', 'ohms', 'reactanceOhms').map((stub) => ({
    ...stub,
    stubLengthM: stub.stubLengthM ?? 0,
  }));

function drawable(structure: Structure): Description['structure'] {
  return {
    wires: withNulls(structure.wires, 'element', 'wire').map((wire) => ({
      ...wire,
      fromM: [...wire.fromM],
      toM: [...wire.toM],
    })),
    ports: structure.ports.map(({ node, atM }) => ({ node, atM: [...atM] })),
    lines: [...structure.lines],
    terminations: stubsOf(structure.terminations),
    loads: withNulls(structure.loads, 'ohms', 'henries', 'farads'),
    sources: [...structure.sources],
    ground: structure.ground ?? null,
    placements: structure.placements.map(({ originM, axes }) => ({
      originM: [...originM],
      axes: axes.map((axis) => [...axis]),
    })),
    frame: structure.frame.map((axis) => [...axis]),
  };
}

export function description(design: DesignInput): Description {
  const array = arrayOf(design);
  const regular = regularGeometry(array);
  const layout = twinBoomLayout(array);
  return {
    name: array.name ?? null,
    notes: array.notes ?? null,
    tau: regular?.tau ?? null,
    sigma: regular?.sigma ?? null,
    coveredToMHz: regular && megahertz(regular.coveredToHz),
    nominalGainDb: regular?.nominalGainDb ?? null,
    boomLengthM: boomLengthM(array),
    feederOhms: uniformFeederOhms(array),
    minFrequencyMHz: megahertz(array.minFrequencyHz),
    maxFrequencyMHz: megahertz(array.maxFrequencyHz),
    referenceOhms: array.referenceOhms,
    sourceNode: array.sourceNode,
    elements: withNulls(array.elements, 'conductivitySPerM').map((element, index) => ({
      ...element,
      number: index + 1,
      offsetM: element.offsetM ?? 0,
      threeTermLimitMHz: megahertz(threeTermLimitHz(element)),
    })),
    lines: array.lines.map((line) => ({ ...line, lengthM: lineLengthM(array, line) })),
    terminations: stubsOf(array.terminations),
    loads: [...(array.loads ?? [])],
    cutList: withNulls(cutList(array), 'spacingM', 'leftArmBoom', 'rightArmBoom'),
    warnings: [...designWarnings(array), ...arrayWarnings(array, array.maxFrequencyHz)],
    export: JSON.stringify(toDesign(array)),
    structure: drawable(structureOf(array)),
    twinBoomLayout: layout ? { ...layout, junctions: [...layout.junctions] } : null,
  };
}

const polar = ({ re, im }: PlainComplex): Complex => ({
  re,
  im,
  abs: Math.sqrt(re * re + im * im),
  phaseDeg: degrees(Math.atan2(im, re)),
});

function tracePoint(point: Performance): TracePoint {
  const { vswr, gainDbi, realizedGainDbi, frontToBackDb, takeOffAngleRad, atRadio } = point;
  return {
    frequencyMHz: megahertz(point.frequencyHz),
    vswr,
    gainDbi,
    realizedGainDbi,
    frontToBackDb,
    inputImpedance: polar(point.inputImpedance),
    takeOffAngleDeg: takeOffAngleRad && degrees(takeOffAngleRad),
    atRadio: atRadio && { ...atRadio, inputImpedance: polar(atRadio.inputImpedance) },
  };
}

function worstCases(solved: Sweep): WorstCases {
  const { meanGainDbi, worstRealizedGainDbi, worstVswr, worstFrontToBackDb } = solved;
  return {
    meanGainDbi,
    worstRealizedGainDbi,
    worstVswr,
    worstFrontToBackDb,
    worstAtRadio: solved.worstAtRadio ?? null,
    notches: solved.notches.map((notch) => ({
      ...notch,
      frequencyMHz: megahertz(notch.frequencyHz),
    })),
  };
}

const rangeOf = ({ fromMHz, toMHz, points }: SweepQuestion): SweepOptions => ({
  fromHz: fromMHz ? hertz(fromMHz) : undefined,
  toHz: toMHz ? hertz(toMHz) : undefined,
  points,
});

export function estimatedMs(question: SweepQuestion): number {
  const parts = splitSweep(arrayOf(question.design), rangeOf(question));
  return parts.reduce((sum, part) => sum + part.estimatedMs, 0);
}

export function performance(question: SweepQuestion): SweepReply {
  const array = arrayOf(question.design);
  const spot = question.spot ? sweep(array, { points: 2 }) : undefined;
  const solved = sweep(array, rangeOf(question));
  const warnings = [...(spot?.warnings ?? []), ...solved.warnings];
  return {
    data: {
      array: {
        referenceOhms: array.referenceOhms,
        spot: spot && worstCases(spot),
        sweep: {
          ...worstCases(solved),
          trace: solved.trace.map(tracePoint),
          points: solved.points.map(tracePoint),
        },
      },
    },
    warnings: [...new Map(warnings.map((warning) => [warning.message, warning])).values()],
  };
}
