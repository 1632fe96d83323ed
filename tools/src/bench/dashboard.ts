/// <reference lib="dom" />
import { launchChromium } from '../browser.js';

const WARM_UPS = 3;
const SAMPLES = 21;

/** Runs in the page: moves the slider, and waits for the frame that shows the new curves. */
async function timeRedraw(slider: HTMLInputElement, value: number): Promise<number> {
  const curve = (): string | null | undefined =>
    document.querySelector('[data-series="Realised"] path')?.getAttribute('d');
  const before = curve();
  const start = performance.now();
  slider.value = String(value);
  slider.dispatchEvent(new Event('input', { bubbles: true }));
  while (curve() === before || document.querySelector('main[aria-busy="true"]')) {
    if (performance.now() - start > 30_000) throw new Error('The charts were not redrawn.');
    await new Promise(requestAnimationFrame);
  }
  // A task queued from an animation frame runs once that frame has been painted.
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}

/** From a move of the gain slider to redrawn Performance charts, on the paper's ten elements. */
export async function benchDashboard(url: string): Promise<{ medianMs: number; worstMs: number }> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(new URL('/', url).href);
    // A band of its own, so that no answer comes from the memo, even on a server that has run this.
    const lowest = page.getByRole('textbox', { name: 'Lowest frequency' });
    await lowest.fill(String(54 + Math.random() / 100));
    await lowest.press('Enter');
    await page.waitForSelector('main[aria-busy="false"] [data-series="Realised"]');

    const slider = page.getByRole('slider', { name: 'Nominal gain' });
    const times: number[] = [];
    for (let step = 1; step <= WARM_UPS + SAMPLES; step++) {
      times.push(await slider.evaluate(timeRedraw, 9 + 0.05 * step));
    }
    const sorted = times.slice(WARM_UPS).sort((a, b) => a - b);
    return { medianMs: sorted[(SAMPLES - 1) / 2], worstMs: sorted[SAMPLES - 1] };
  } finally {
    await browser.close();
  }
}
