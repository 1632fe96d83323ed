import { setTimeout } from 'node:timers/promises';
import { figure, median, printTable, quantile } from '../figures.js';
import { ask, PAPER_QUERY, serve } from '../product.js';

const RUNS = 100;
const HEAVY = 'sweep(toMHz: 540) { worstVswr }';

let distinct = 0;
/** A reference impedance that no earlier request has used defeats the cache. */
const fresh = (): number => 50 + ++distinct / 1e6;

const sweepQuery = (ohms: number): string =>
  `{ array(gain: 9, referenceOhms: ${ohms}) { sweep { worstVswr notches { frequencyMHz }
     points { frequencyMHz inputImpedance vswr gainDbi } } } }`;

export async function benchServer(): Promise<void> {
  const server = await serve();
  const time = async (query: () => string, code?: string): Promise<number[]> => {
    const times: number[] = [];
    for (let run = 0; run < 2 * RUNS; run++) {
      const start = performance.now();
      const { errors } = await ask(server.url, query());
      times.push(performance.now() - start);
      if (errors?.[0].extensions.code !== code) throw new Error(JSON.stringify(errors));
    }
    return [median(times.slice(RUNS)), quantile(times.slice(RUNS), 0.99)].map((ms) =>
      figure(ms, 2),
    );
  };
  try {
    const aliases = Array.from(
      { length: 90 },
      (_, k) => `a${k}: array(tau: 0.975, elementCount: 100) { ${HEAVY} }`,
    );
    const rows = [
      ["The paper's 201-point sweep, uncached", ...(await time(() => sweepQuery(fresh())))],
      ['The same, cached', ...(await time(() => sweepQuery(50)))],
      ["The paper's query, cached", ...(await time(() => PAPER_QUERY))],
      [
        'A request over the work budget',
        ...(await time(() => `{ ${aliases.join(' ')} }`, 'LIMIT_EXCEEDED')),
      ],
    ];
    const leaving = new AbortController();
    const load = Array.from({ length: 6 }, () => {
      const query = `{ array(tau: 0.975, elementCount: 100, referenceOhms: ${fresh()}) { ${HEAVY} } }`;
      return ask(server.url, query, { signal: leaving.signal }).catch(() => undefined);
    });
    await setTimeout(500);
    const small = (): string =>
      PAPER_QUERY.replace('gain: 9', `gain: 9, minFrequencyMHz: ${fresh()}`);
    rows.push(["The paper's query, uncached, with every worker busy", ...(await time(small))]);
    leaving.abort();
    await Promise.all(load);
    printTable(['Through HTTP', 'Median ms', '99th percentile ms'], rows);
  } finally {
    await server.stop();
  }
}
