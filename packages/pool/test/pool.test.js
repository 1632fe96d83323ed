import { afterAll, expect, test } from 'vitest';
import { Cancellation, Pool, Scheduler } from '../dist/index.js';

const workerUrl = new URL('stuck-worker.js', import.meta.url);
const pool = new Pool({ workers: 1, maxQueue: 4, workerUrl });
afterAll(() => pool.close());

const integral = () =>
  new Scheduler(pool).queue('integral', { kind: 'S', b: 0.01, x: 0 }, 1, new Cancellation());

test('a job that cannot stop loses its worker when it is cancelled, and the next is served', async () => {
  const [cancellation, started] = [new Cancellation(), new Int32Array(new SharedArrayBuffer(4))];
  const stuck = new Scheduler(pool).queue('stuck', started, 1, cancellation);
  await expect.poll(() => Atomics.load(started, 0), { timeout: 60_000 }).toBe(1);
  const next = integral();
  cancellation.abort();
  await expect(stuck).rejects.toMatchObject({ code: 'CANCELLED' });
  expect(await next).toBe(0);
  expect(pool.load).toBe(0);
});

// Node 20 aborts the process if a worker is stopped inside such a load, which no test could time.
test('a worker never loads its module by require', async () => {
  expect(await new Scheduler(pool).queue('canRequire', {}, 1, new Cancellation())).toBe(false);
});

test('a refusal crosses from its worker with its code and its details', async () => {
  const input = { file: 'length,position,diameter\n170,0,1\n153,48,1', options: {} };
  await expect(
    new Scheduler(pool).queue('import', input, 1, new Cancellation()),
  ).rejects.toMatchObject({
    code: 'BAD_USER_INPUT',
    details: { argument: 'lengthUnit' },
    columns: expect.any(Array),
  });
});
