import { sweep } from '@lpda/core';
import { fromDesign } from '@lpda/formats';
import { buildPlan } from '@lpda/workshop';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../src/lib/design/presets.ts';
import { decodeLink, encodeLink } from '../src/lib/state/link.ts';
import { OPENING_STATE } from '../src/lib/state/opening-state.ts';

test.each(EXAMPLES)('$name can be built as it stands, with a VSWR under 2', ({ source, goal }) => {
  const array = fromDesign(source.design);
  const plan = buildPlan(array);
  expect(plan.booms[0].lengthM).toBeLessThanOrEqual(goal.maxBoomLengthM);
  const sizesOf = ({ elements }) =>
    elements.flatMap((each) => [each.lengthM, each.diameterM, each.positionM]);
  expect(sizesOf(plan.array)).toEqual(sizesOf(array).map((size) => expect.closeTo(size, 6)));
  for (const solved of [sweep(array), sweep(plan.array, { mesh: 'FINE' })]) {
    expect(solved.worstVswr).toBeLessThan(2);
    expect(solved.notches).toEqual([]);
  }
  const state = { ...OPENING_STATE, source, goal };
  expect(decodeLink(encodeLink(state))).toEqual(state);
});
