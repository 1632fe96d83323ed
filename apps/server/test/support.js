import { afterAll, beforeAll } from 'vitest';
import { ask } from '../../../tools/dist/product.js';
import { readSettings, startServer } from '../dist/index.js';

/** A real server on loopback, for the tests of one file or group. */
export function useServer(settings = {}, parts = {}) {
  let running;
  const server = {
    logs: [],
    ask: (query, options) => ask(server.url, query, options),
    async data(query, variables) {
      const { data, errors } = await server.ask(query, { variables });
      if (errors) throw new Error(JSON.stringify(errors));
      return data;
    },
    refusal: async (query, variables) => (await server.ask(query, { variables })).errors[0],
    stats: async () =>
      (await server.data('{ cacheStats { hits misses bytes maxBytes } }')).cacheStats,
    batches: async () => (await (await fetch(`${server.url}/health`)).json()).batches,
    post: (body, headers, init) =>
      fetch(`${server.url}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body,
        ...init,
      }),
  };
  beforeAll(async () => {
    const logStream = { write: (line) => server.logs.push(JSON.parse(line)) };
    running = await startServer(readSettings({ port: 0, workers: 2, ...settings }, {}), {
      logStream,
      ...parts,
    });
    server.url = running.url;
  });
  afterAll(() => running.close());
  return server;
}

export const PATIENT = { timeout: 60_000, interval: 10 };
