import { expect } from 'vitest';
import { EXAMPLES, TEXTBOOK } from '../../src/lib/design/presets.ts';
import { hashOf, HF_SPEC, SMALL_SPEC } from './designs.js';
import { eventually, journeys } from './harness.js';

const journey = journeys();

const TIP = 'Move the tips of element 1';
const overSoil = {
  ...HF_SPEC,
  site: { heightM: 15, ground: { kind: 'REAL' } },
  balun: { ratio: 4 },
  cable: { type: 'RG_213', lengthM: 20 },
};
const pair = {
  elements: [1, 0.93].map((lengthM, n) => ({ lengthM, diameterM: 0.01, positionM: 0.3 * n })),
  minFrequencyMHz: 146,
  maxFrequencyMHz: 146,
};

const upright = { heightM: 0.58, rollDeg: 90, ground: { kind: 'PERFECT' } };

/** Waits until a key on the grip is answered without the server. */
async function nudgeUntilLive({ page, settle }) {
  const queries = [];
  page.on('request', (request) => request.method() === 'POST' && queries.push(request.postData()));
  await eventually(async () => {
    queries.length = 0;
    await page.getByRole('slider', { name: TIP }).press('ArrowUp');
    await page.waitForTimeout(200);
    await settle();
    return queries.length;
  }).toBe(0);
}

/** Runs in the page. Evenly spaced, since two engines' rounding may add or drop a curve's points. */
const pixelsAlong = (paths) =>
  paths.flatMap((path) =>
    Array.from({ length: 21 }, (_, k) =>
      path.getPointAtLength((k / 20) * path.getTotalLength()),
    ).flatMap(({ x, y }) => [x, y]),
  );

/** The words and the lines of the views that show the description or the sweep. */
async function shownBy(user) {
  const shown = { words: [], pixels: [] };
  for (const view of ['Performance', 'Edit']) {
    await user.press(view);
    await user.page.locator('[data-series="Realised"]').first().waitFor();
    await user.page.mouse.move(0, 0);
    const lines = user.page.locator('[data-series] path, [data-element], [data-boom]');
    shown.pixels.push(...(await lines.evaluateAll(pixelsAlong)));
    shown.words.push(
      await user.region('Verdict').textContent(),
      await user.text(user.page.locator('#results')),
    );
  }
  return shown;
}

for (const [name, source] of [
  ['the textbook case', TEXTBOOK.source],
  ['telescoping tube', EXAMPLES[0].source],
  ['soil, a balun and a cable', { spec: overSoil }],
  ['twin booms', { spec: SMALL_SPEC }],
  ['one frequency', { design: pair }],
]) {
  journey(
    `a drag solved in the page shows what the server would: ${name}`,
    async (user) => {
      await nudgeUntilLive(user);
      const inPage = await shownBy(user);
      await user.page.goto(await user.sharedLink());
      await user.page.reload();
      await user.verdictShows(/Worst VSWR \d/);
      const { words, pixels } = await shownBy(user);
      expect(inPage.words).toEqual(words);
      expect(inPage.pixels).toEqual(pixels.map((pixel) => expect.closeTo(pixel, 0)));
    },
    { hash: hashOf('edit', source) },
  );
}

journey(
  'a drag into what cannot be solved is refused by the server, and a drag back mends it',
  async (user) => {
    await nudgeUntilLive(user);
    const grip = user.page.getByRole('slider', { name: TIP });
    await grip.press('Shift+PageUp');
    await user.sees(user.page.getByRole('main'), /Element 1 reaches .* below the ground/);
    await grip.press('Shift+PageDown');
    await eventually(() => user.page.getByRole('alert').count()).toBe(0);
    await user.verdictShows(/Worst VSWR \d/);
  },
  { hash: hashOf('edit', { design: { ...pair, site: upright } }), allowedError: /status of 400/ },
);

journey(
  'the server answers a drag when the solver cannot be fetched',
  async (user) => {
    await user.page.route('**/_app/immutable/chunks/*', (route) => route.abort());
    await user.press('Edit');
    const asked = user.page.waitForRequest((request) =>
      request.postData()?.includes('Performance'),
    );
    await user.page.getByRole('slider', { name: TIP }).press('PageUp');
    await asked;
    await user.sees(user.figure('The antenna, to scale'), 'Element 1: 2.88 m');
  },
  { allowedError: /ERR_FAILED/ },
);

journey(
  'a grip stays under the pointer, through a change of grip, of verdict and of keys',
  async (user) => {
    const { page } = user;
    await nudgeUntilLive(user);
    for (const [name, right, down] of [
      ['Move element 1 along', -20, 0],
      [TIP, 0, 6],
    ]) {
      const grip = page.getByRole('slider', { name });
      const centre = async () => {
        const { x, y, width, height } = await grip.boundingBox();
        return [x + width / 2, y + height / 2];
      };
      await grip.hover();
      const [x, y] = await centre();
      await page.mouse.down();
      for (const share of [1, 2]) {
        const pointer = [x + share * right, y + share * down];
        await page.mouse.move(...pointer);
        await page.keyboard.press('Shift');
        await user.settle();
        expect(await centre()).toEqual(pointer.map((pixel) => expect.closeTo(pixel, -0.5)));
      }
      await page.mouse.up();
    }
    await user.verdictShows(/Fault|Caution/);
  },
  { hash: hashOf('edit', EXAMPLES[0].source) },
);
