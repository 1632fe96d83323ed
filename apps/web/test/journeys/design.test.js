import { expect } from 'vitest';
import { eventually, fixture, journeys, serve } from './harness.js';

const journey = journeys();

journey('every preset opens solved', async (user) => {
  await user.verdictShows(
    'Nominal gain 9.0 dB Mean solved gain 8.2 dBi Worst realised gain −3.3 dBi',
  );
  for (const band of ['14–30 MHz', '88–108 MHz', '470–700 MHz', '1000–3000 MHz']) {
    const preset = user.page.getByLabel('Preset');
    await preset.selectOption({ index: (await preset.evaluate((list) => list.selectedIndex)) + 1 });
    await user.settle();
    await user.verdictShows(new RegExp(`${band}.*Worst VSWR \\d`));
  }
});

journey('links, reload and Back hold the whole state', async (user) => {
  await user.press('Pin to compare');
  await user.type('Nominal gain', '10');
  await user.press('Imperial');
  await user.press('Radiation');
  await user.type('Cursor', '60');
  const cursorless = user.page.url();
  await user.type('Cursor', '61');
  await eventually(() => user.page.url()).not.toBe(cursorless);
  await user.press('Build');
  await user.page.reload();
  await user.verdictShows(/10\.0 dB pinned 9\.0 dB.*pinned 15\.71 ft/);
  await user.sees(user.region('Cut list'), /Cut list \(in\).* 1 109\.29 54\.64/);

  await user.page.goBack();
  await user.figure('E-plane at 61 MHz').waitFor();
  for (let steps = 0; steps < 3; steps++) await user.page.goBack();
  await user.verdictShows(/Nominal gain 9\.0 dB pinned 9\.0 dB.*4\.788 m/);
  await user.page.goForward();
  await user.verdictShows('Nominal gain 10.0 dB');
});

journey('a version 1 link opens, and a damaged one says so', async (user) => {
  const link = new URL((await fixture('version-1.link')).trim(), user.page.url()).href;
  await user.page.goto(link);
  await user.verdictShows(/Três <b>elements<\/b> 95–115 MHz.*Pinned: 88–108 MHz/);
  await user.sees(user.page.getByRole('main'), 'roof.s1p: 2 of 2 points');
  await user.page.goto('about:blank');
  await user.page.goto(link.slice(0, -20));
  await user.sees(user.page.getByRole('alert'), 'damaged or cut short');
});

journey('bad input is flagged at its field, and the last result stays', async (user) => {
  for (const [field, text, words, mended] of [
    ['Nominal gain', '13', 'from 8 to 12', '9'],
    ['Top frequency', '40', 'from 54', ''],
    ['Lowest frequency', '54,5', 'not a number', '54'],
    ['Stock tubing', '900', 'too thick', ''],
  ]) {
    await user.type(field, text);
    await user.sees(user.page.getByRole('alert'), words);
    expect(await user.field(field).getAttribute('aria-invalid')).toBe('true');
    await user.verdictShows('Worst VSWR 20.6');
    await user.type(field, mended);
    expect(await user.page.getByRole('alert').count()).toBe(0);
  }
});

journey('a slow answer is cancelled, and never replaces a newer one', async (user) => {
  const { page } = user;
  const isSlow = (request) => request.postData()?.includes('"gain":9.05');
  await page.route('**/graphql', (route) => isSlow(route.request()) || route.continue());
  const cancelled = page.waitForEvent('requestfailed', isSlow);
  const slider = page.getByRole('slider', { name: 'Nominal gain' });
  await Promise.all([page.waitForRequest(isSlow), slider.press('ArrowRight')]);
  await user.verdictShows('Nominal gain 9.0 dB Mean solved gain 8.2 dBi');
  await slider.press('End');
  expect((await cancelled).failure().errorText).toBe('net::ERR_ABORTED');
  await user.verdictShows('Nominal gain 12.0 dB');
});

journey(
  'a lost server is reported, and its return solves the waiting design',
  async (user) => {
    let server = await serve();
    try {
      await user.page.goto(new URL('/', server.url).href);
      await user.verdictShows('Worst VSWR 20.6');
      await server.close();
      await user.type('Elements', '7');
      await user.sees(user.page.getByRole('alert'), 'The server is not answering');
      server = await serve(Number(new URL(server.url).port));
      await user.verdictShows('7 elements');
      expect(await user.page.getByRole('alert').count()).toBe(0);
    } finally {
      await server.close();
    }
  },
  { allowedError: /net::ERR_(CONNECTION|EMPTY_RESPONSE)/ },
);

journey('a deck opens; a refused file shows its line and changes nothing', async (user) => {
  const deck = await fixture('three-elements.nec');
  await user.pickFile('grounded.nec', deck.replace('GE 0', 'GM 0 0 0 0 0 0 0 10 0\nGE 1\nGN 1'));
  await user.sees(
    user.page.getByRole('alert'),
    /grounded\.nec was not opened.*ground.*Line \d G[EN] 1/,
  );
  await user.verdictShows('10 elements');
  await user.press('Open in free space');
  await user.verdictShows(/95–115 MHz · 3 elements.*ground was left out/);

  await user.pickFile('spot.nec', deck.replace('FR 0 5', 'FR 0 1'));
  await user.verdictShows('for one frequency only');
  await user.press('Solve 93.7–103 MHz');
  await user.verdictShows('93.7–103 MHz · 3 elements');

  const dataTransfer = await user.page.evaluateHandle(() => {
    const files = new DataTransfer();
    files.items.add(
      new File(['length,position,diameter\n100,0,1\n90,20,1\n80,38,1\n70,50,1'], 'table.csv'),
    );
    return files;
  });
  await user.page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await user.press('Read as cm');
  await user.verdictShows(/4 elements.*Boom length 500 mm/);
});

journey('elements are edited in any unit, and every export downloads', async (user) => {
  await user.press('Build');
  await user.sees(user.region('Booms'), 'Centre to centre 33.3 mm');
  await user.type('Position of element 2', '5');
  await user.sees(user.region('Edit elements'), /touch/);
  expect(await user.page.getByRole('button', { name: 'NEC-2 deck' }).isDisabled()).toBe(true);
  await user.type('Position of element 2', '900');
  await user.type('Length of element 1', `9' 2"`);
  await user.press('Add an element');
  await user.sees(
    user.region('Cut list'),
    /1 2794\.0 1397\.0 22\.21 0\.0 – Upper Lower 2 2390\.0 1195\.0 19\.12 900\.0 900\.0 Lower Upper.* 11 621\.5/,
  );

  for (const [button, name, content] of [
    ['Design file', 'lpda.json', '"lengthM": 2.794,'],
    ['NEC-2 deck', 'lpda.nec', /^GW 11 /m],
    ['Cut list .csv', 'lpda-cut-list.csv', '2794'],
    ['Match and gain', 'lpda-sweep.csv', /vswr/i],
    ['Input match', 'lpda.s1p', /^# .* R 50/im],
    ['Element matrix', 'lpda.s11p', /^# /m],
    ['Matrix at 54 MHz', 'lpda-matrix.csv', /^54,|,54,/m],
  ]) {
    const file = await user.download(button);
    expect(file.name).toBe(name);
    expect(file.text).toMatch(content);
  }

  await user.page.emulateMedia({ media: 'print' });
  expect(await user.region('Cut list').isVisible()).toBe(true);
  expect(await user.page.locator('button:visible, input:visible').count()).toBe(0);
});

journey('a search can be cancelled, run to its end and adopted', async (user) => {
  await user.press('Optimise');
  await user.type('Effort', '20');
  await user.page.getByRole('button', { name: 'Start' }).click();
  await user.sees(user.region('Outcome'), /Searching.*Worst VSWR/);
  await user.press('Cancel');
  await user.sees(user.region('Outcome'), 'Cancelled');
  const health = new URL('/health', user.page.url());
  await eventually(async () =>
    JSON.stringify((await (await fetch(health)).json()).batches),
  ).not.toMatch(/[1-9]/);

  await user.type('Effort', '0.2');
  await user.press('Start');
  await user.sees(user.region('Outcome'), /Finished.*Worst VSWR 20\.6 [\d.]+ (1\.\d\d|2\.00)/);
  await user.press('Adopt this design');
  await user.verdictShows(/Worst VSWR (1\.\d\d|2\.00) pinned 20\.6/);
});
