// Thousands of distinct designs, bad input and dropped connections against a server of our own on
// loopback. Each answer is checked against core: `npm run soak`, or `npm run soak -- 5000`.
import { solve } from '@lpda/core';
import { designArray } from '@lpda/geometry';
import { execFileSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { figure, printTable } from './figures.js';
import { ask, serve } from './product.js';

const REQUESTS = Number(process.argv[2] ?? 30_000);
const CLIENTS = 6;
const STAGES = 5;

const QUERY = `query ($gain: Float, $low: Float, $count: Int) {
  array(gain: $gain, minFrequencyMHz: $low, elementCount: $count) {
    solution { gainDbi }
    sweep(points: 51) { points { frequencyMHz gainDbi } }
  }
}`;

type Point = { frequencyMHz: number; gainDbi: number };
type Data = { array: { solution: Point; sweep: { points: Point[] } } };

const BAD_QUERIES = [
  ['{ array(gain: 99) { tau } }', 'BAD_USER_INPUT'],
  ['{ importArray(text: "GW 1 oops") { tau } }', 'BAD_USER_INPUT'],
  ['{ array(gain: 9) { sweep(points: 1000000) { worstVswr } } }', 'LIMIT_EXCEEDED'],
  ['{ array(gain: 9) { ', 'GRAPHQL_PARSE_FAILED'],
];

const server = await serve();
const tally = { checked: 0, refused: 0, dropped: 0, wrong: 0 };

async function request(index: number): Promise<keyof typeof tally> {
  if (index % 10 === 3) {
    const [query, code] = BAD_QUERIES[Math.floor(index / 10) % BAD_QUERIES.length];
    const { errors } = await ask(server.url, query);
    return errors?.[0].extensions.code === code ? 'refused' : 'wrong';
  }
  // A dropped request shares its design with the next, which must still be answered.
  const drops = index % 10 === 6;
  const seed = drops ? index + 1 : index;
  const variables = { gain: 8 + ((seed * 0.618) % 2), low: 10 + seed / 100, count: 5 + (seed % 7) };
  if (drops) {
    // Not awaited: Node's fetch may never settle if it is aborted while it unzips a body.
    const leaving = new AbortController();
    ask(server.url, QUERY, { variables, signal: leaving.signal }).catch(() => undefined);
    await setTimeout(1 + (index % 7));
    leaving.abort();
    return 'dropped';
  }
  const { data } = await ask<Data>(server.url, QUERY, { variables });
  if (!data) return 'wrong';
  const { gain, low, count } = variables;
  const array = designArray({ gain, minFrequencyHz: low * 1e6, elementCount: count });
  const agrees = ({ frequencyMHz, gainDbi }: Point): boolean =>
    Math.abs(solve(array, frequencyMHz * 1e6).gainDbi - gainDbi) <= 0.02;
  const { solution, sweep } = data.array;
  return agrees({ ...solution, frequencyMHz: low }) && agrees(sweep.points[index % 51])
    ? 'checked'
    : 'wrong';
}

const residentMb = (): number =>
  Number(execFileSync('ps', ['-o', 'rss=', '-p', `${server.process.pid}`])) / 1024;

const rows: number[][] = [];
const start = performance.now();
let next = 0;
try {
  for (let stage = 1; stage <= STAGES; stage++) {
    const client = async (): Promise<void> => {
      while (next < (stage * REQUESTS) / STAGES) {
        const outcome = await request(next++);
        tally[outcome]++;
      }
    };
    await Promise.all(Array.from({ length: CLIENTS }, client));
    const seconds = (performance.now() - start) / 1000;
    rows.push([next, ...Object.values(tally), figure(seconds), figure(residentMb())]);
  }
} finally {
  const exitCode = await server.stop();
  printTable(['Requests', 'Checked', 'Refused', 'Dropped', 'Wrong', 'Seconds', 'Server MB'], rows);
  if (tally.wrong > 0 || exitCode !== 0) process.exitCode = 1;
}
