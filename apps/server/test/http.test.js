import { expect, test } from 'vitest';
import { readSettings, startServer } from '../dist/index.js';
import { useServer } from './support.js';

const FRIEND = 'https://friend.example';
const server = useServer();
const open = useServer({ allowedOrigins: FRIEND });
const body = JSON.stringify({ query: '{ array(gain: 9) { impedanceMatrix } }' });

test('only its own origin and those it was given may call it', async () => {
  const from = async (target, origin) => {
    const { status, headers } = await target.post(body, { origin });
    return [status, headers.get('access-control-allow-origin')];
  };
  expect(await from(server, server.url)).toEqual([200, null]);
  expect(await from(server, FRIEND)).toEqual([403, null]);
  expect(await from(open, FRIEND)).toEqual([200, FRIEND]);
  expect(await from(open, 'https://other.example')).toEqual([403, null]);
});

test('answers and GraphiQL are compressed, and requests are logged', async () => {
  const page = await fetch(`${server.url}/graphql`, { headers: { accept: 'text/html' } });
  expect(page.headers.get('content-encoding')).toBe('gzip');
  expect(await page.text()).toContain('array(gain: 9)');
  const answer = await server.post(body, { 'accept-encoding': 'gzip' });
  expect(answer.headers.get('content-encoding')).toBe('gzip');
  await expect
    .poll(() => server.logs)
    .toContainEqual(expect.objectContaining({ path: '/graphql', status: 200 }));
});

test('broken requests get an error, not a crash', async () => {
  expect((await server.post('{ not json')).status).toBe(400);
  expect((await fetch(`${server.url}/nowhere`)).status).toBe(404);
  const error = await server.refusal('query ($g: Float) { array(gain: $g) { tau } }', {
    g: 'nine',
  });
  expect(error).toMatchObject({
    message: expect.stringContaining('"nine"'),
    extensions: { code: 'BAD_USER_INPUT' },
  });
});

test('settings come from the environment, and default to loopback', () => {
  expect(readSettings({}, {})).toMatchObject({ host: '127.0.0.1', port: 4000, allowedOrigins: [] });
  expect(readSettings({}, { PORT: '81', LPDA_MAX_POINTS: '9' })).toMatchObject({
    port: 81,
    maxPoints: 9,
  });
  expect(() => readSettings({}, { PORT: 'http' })).toThrow(/PORT is "http"/);
  expect(() => readSettings({}, { LPDA_ALLOWED_ORIGINS: 'example.org' })).toThrow(/such as https/);
});

test('a taken port gets a plain message', async () => {
  const settings = readSettings({ port: new URL(server.url).port, workers: 1 }, {});
  await expect(startServer(settings)).rejects.toThrow(/^Port \d+ is already in use/);
});
