import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const LPDA = `${ROOT}dist/lpda.js`;
export const PAPER_QUERY = '{ array(gain: 9) { elements { selfImpedance } } }';

export interface Served {
  readonly url: string;
  readonly process: ChildProcess;
  /** Resolves to the exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** Starts an `lpda` with no arguments, on a free loopback port. */
export async function serve(script = LPDA): Promise<Served> {
  const child = spawn(process.execPath, [script], {
    env: { ...process.env, PORT: '0', LPDA_HOST: '127.0.0.1', LPDA_LOG_LEVEL: 'warn' },
    stdio: ['ignore', 'inherit', 'pipe'],
  });
  const exited = once(child, 'exit');
  let printed = '';
  const url = await new Promise<string>((resolve, reject) => {
    void exited.then(() => reject(new Error(`lpda did not start: ${printed}`)));
    child.stderr.on('data', (chunk: Buffer) => {
      const [address] = /http:\/\/[\d.:]+(?=\/)/.exec((printed += chunk)) ?? [];
      if (address) resolve(address);
    });
  });
  return {
    url,
    process: child,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}

export interface Answer<Data> {
  readonly data?: Data;
  readonly errors?: { message: string; extensions: { code: string } }[];
}

export async function ask<Data>(
  url: string,
  query: string,
  { variables, signal }: { variables?: object; signal?: AbortSignal } = {},
): Promise<Answer<Data>> {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query, variables }),
    signal,
  });
  return (await response.json()) as Answer<Data>;
}
