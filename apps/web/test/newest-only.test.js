import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { NewestOnly } from '../src/lib/api/newest-only.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function outcomesOf(durationsMs) {
  const queue = new NewestOnly(100);
  const outcomes = [];
  durationsMs.forEach((ms, index) =>
    queue.submit(async (signal) => {
      const outcome = await new Promise((resolve) => {
        setTimeout(resolve, ms, 'answered');
        signal.addEventListener('abort', () => resolve('aborted'));
      });
      outcomes.push(`${index} ${outcome}`);
    }),
  );
  await vi.runAllTimersAsync();
  return outcomes;
}

test('a quick job finishes, and those overtaken while waiting never start', async () => {
  expect(await outcomesOf([50, 50, 50])).toEqual(['0 answered', '2 answered']);
});

test('a slow job is aborted for a newer one, but the newest never is', async () => {
  expect(await outcomesOf([5000, 5000])).toEqual(['0 aborted', '1 answered']);
});
