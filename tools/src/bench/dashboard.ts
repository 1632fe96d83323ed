/// <reference lib="dom" />
import { toDesign } from '@lpda/formats';
import type { Page } from 'playwright-core';
import { launchChromium } from '../browser.js';
import { REAL_ARRAYS } from './real-arrays.js';

const WARM_UPS = 20;
const SAMPLES = 41;
/** A tip starts this far in, and is dragged out a pixel at a time. */
const INWARD_PIXELS = 10;

/** Runs in the page: moves the held grip, and waits for the frame that shows the new antenna. */
async function timeRedraw(grip: Element, [clientX, clientY]: number[]): Promise<number> {
  const curve = (): string | null | undefined =>
    document.querySelector('[data-series="Realised"] path')?.getAttribute('d');
  const before = curve();
  const start = performance.now();
  grip.dispatchEvent(new PointerEvent('pointermove', { bubbles: true, clientX, clientY }));
  while (curve() === before || document.querySelector('main[aria-busy="true"]')) {
    if (performance.now() - start > 30_000) throw new Error('The charts were not redrawn.');
    await new Promise(requestAnimationFrame);
  }
  // A task queued from an animation frame runs once that frame has been painted.
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}

async function openTextbookCase(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Textbook case', exact: true }).click();
  await page.getByRole('textbox', { name: 'Elements' }).fill('12');
  await page.keyboard.press('Enter');
}

async function openRealArray(page: Page, name: string): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open file…' }).click();
  const buffer = Buffer.from(JSON.stringify(toDesign({ ...REAL_ARRAYS[name], name })));
  await (await chooser).setFiles({ name: 'array.json', mimeType: 'text/plain', buffer });
  await page.getByRole('heading', { name, exact: true }).waitFor();
}

/** The milliseconds of each move, in order. */
async function timeDrag(page: Page): Promise<number[]> {
  await page.getByRole('button', { name: 'Edit', exact: true }).click();
  await page.getByText('· 12 elements').waitFor();
  await page.waitForSelector('main[aria-busy="false"] [data-series="Realised"]');
  const grip = page.getByRole('slider', { name: 'Move the tips of element 1' });
  await grip.hover();
  const box = await grip.boundingBox();
  if (!box) throw new Error('The drawing has no grip to drag.');
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.down();
  const times: number[] = [];
  for (let step = 0; step < WARM_UPS + SAMPLES; step++) {
    // Off by a half, since a move back to the very start is no move.
    times.push(await grip.evaluate(timeRedraw, [x, y + INWARD_PIXELS - step - 0.5]));
  }
  return times;
}

/**
 * From a move of an element's tip to the redrawn drawing, charts and verdict, on 12 elements: the
 * median and the worst, and the first move of all.
 */
export async function benchDashboard(url: string): Promise<[string, ...number[]][]> {
  const cases: [string, (page: Page) => Promise<void>][] = [
    ['the textbook case', openTextbookCase],
    ...['five-section tube', 'five-section tube, 15 m over soil'].map((name): (typeof cases)[0] => [
      name,
      (page) => openRealArray(page, name),
    ]),
  ];
  const browser = await launchChromium();
  try {
    const rows: [string, ...number[]][] = [];
    for (const [name, open] of cases) {
      const page = await browser.newPage({ viewport: { width: 1366, height: 650 } });
      await page.goto(new URL('/', url).href);
      await open(page);
      const times = await timeDrag(page);
      const sorted = times.slice(WARM_UPS).sort((a, b) => a - b);
      rows.push([name, sorted[(SAMPLES - 1) / 2], sorted[SAMPLES - 1], times[0]]);
      await page.close();
    }
    return rows;
  } finally {
    await browser.close();
  }
}
