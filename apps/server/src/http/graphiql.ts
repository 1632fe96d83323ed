import { renderGraphiQL } from '@graphql-yoga/render-graphiql';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { EXAMPLES } from './examples.js';

let compressedPage: Promise<Buffer> | undefined;

/** The page carries its whole editor, so that it works offline. It is 9 MB, so it is zipped once. */
export async function sendGraphiQL(
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  compressedPage ??= promisify(gzip)(
    renderGraphiQL({
      title: 'lpda GraphiQL',
      defaultTabs: EXAMPLES.map((query) => ({ query })),
      defaultQuery: EXAMPLES[0],
      subscriptionsProtocol: 'SSE',
    }),
  );
  const zipped = /\bgzip\b/.test(request.headers['accept-encoding'] ?? '');
  const page = await (zipped ? compressedPage : compressedPage.then(promisify(gunzip)));
  response.writeHead(200, {
    'content-type': 'text/html; charset=utf-8',
    vary: 'accept, accept-encoding',
    ...(zipped && { 'content-encoding': 'gzip' }),
  });
  response.end(page);
}
