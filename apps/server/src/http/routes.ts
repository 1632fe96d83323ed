import compression from 'compression';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { Logger } from 'pino';
import sirv from 'sirv';
import type { Services } from '../context.js';
import { sendGraphiQL } from './graphiql.js';
import { graphqlHandler } from './graphql.js';

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' });
  response.end(JSON.stringify(body));
}

function refuse(response: ServerResponse, status: number, code: string, message: string): void {
  sendJson(response, status, { errors: [{ message, extensions: { code } }] });
}

/** CORS only hides the answer from a foreign page. Refusing it also spares the computing. */
function isForeign({ headers: { origin, host } }: IncomingMessage, allowed: string[]): boolean {
  if (!origin || allowed.includes('*') || allowed.includes(origin)) return false;
  return URL.parse(origin)?.host !== host;
}

export function routes(services: Services, logger: Logger, dashboardDir?: string): RequestListener {
  const graphql = graphqlHandler(services, logger);
  const compress = compression({
    level: 1,
    // Each chunk is a trip to another thread, which costs more than zipping it does.
    chunkSize: 65_536,
    filter: (request, response) =>
      !String(response.getHeader('content-type')).includes('event-stream') &&
      compression.filter(request, response),
  }) as unknown as Middleware;
  const dashboard: Middleware = dashboardDir
    ? sirv(dashboardDir, { etag: true, setHeaders: cacheHeaders })
    : (_request, _response, next) => next();

  const route: RequestListener = (request, response) => {
    const path = pathOf(request);
    if (path === '/health') {
      sendJson(response, 200, { status: 'ok', batches: services.pool.load });
    } else if (path !== '/graphql' && path !== '/graphql/') {
      dashboard(request, response, () =>
        refuse(response, 404, 'NOT_FOUND', 'There is no such page.'),
      );
    } else if (request.method === 'GET' && request.headers.accept?.includes('text/html')) {
      sendGraphiQL(request, response).catch((err: unknown) => logger.error({ err }, 'page failed'));
    } else if (isForeign(request, services.settings.allowedOrigins)) {
      refuse(response, 403, 'FORBIDDEN', 'This origin is not in LPDA_ALLOWED_ORIGINS.');
    } else {
      graphql(request, response);
    }
  };

  return (request, response) => {
    const start = performance.now();
    response.setHeader('x-content-type-options', 'nosniff');
    response.once('close', () => {
      const [path, ms] = [pathOf(request), Math.round(performance.now() - start)];
      const status = response.writableFinished ? response.statusCode : 'dropped';
      const level = path.startsWith('/graphql') ? 'info' : 'debug';
      logger[level]({ method: request.method, path, status, ms }, 'request');
    });
    compress(request, response, () => route(request, response));
  };
}

const pathOf = ({ url = '/' }: IncomingMessage): string => url.split('?')[0];

function cacheHeaders(response: ServerResponse, path: string): void {
  const immutable = path.includes('/immutable/');
  response.setHeader('cache-control', immutable ? 'max-age=31536000, immutable' : 'no-cache');
}
