import { LpdaError } from '@lpda/core';
import { decodeText, importArray } from '@lpda/formats';
import { createReadStream, existsSync, writeFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';

export type ReadOptions = NonNullable<Parameters<typeof importArray>[1]>;

export interface WriteOptions {
  readonly output?: string;
  readonly force?: boolean;
}

/** Just past what `decodeText` accepts, so that an endless input is refused, not read. */
const MOST_BYTES = 2 ** 21;

function systemFailure(action: string, error: unknown): LpdaError {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  const cause = getSystemErrorMap().get(errno)?.[1] ?? message;
  return new LpdaError('BAD_USER_INPUT', `Cannot ${action}: ${cause}.`);
}

/** Reads a file, or standard input for none or `-`, and names it in any refusal. */
export async function readFile<T>(
  path: string | undefined,
  parse: (text: string) => T,
): Promise<T> {
  const piped = path === undefined || path === '-';
  if (path === undefined && process.stdin.isTTY) {
    throw new LpdaError('BAD_USER_INPUT', 'Name a file, or pipe one to standard input.');
  }
  const name = piped ? 'standard input' : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of piped ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      if ((size += chunk.length) > MOST_BYTES) break;
    }
  } catch (error) {
    throw systemFailure(`read ${name}`, error);
  }
  try {
    return parse(decodeText(Buffer.concat(chunks)));
  } catch (error) {
    if (!(error instanceof LpdaError)) throw error;
    throw new LpdaError(error.code, `${name}: ${error.message}`, error.details);
  }
}

export function readArray(
  path: string | undefined,
  { freeSpace, lengthUnit }: ReadOptions,
): Promise<ReturnType<typeof importArray>> {
  return readFile(path, (text) => importArray(text, { freeSpace, lengthUnit }));
}

/** Call it before a long job, so that the work is not done in vain. */
export function refuseOverwrite({ output, force }: WriteOptions): void {
  if (output === undefined || force || !existsSync(output)) return;
  throw new LpdaError('BAD_USER_INPUT', `${output} already exists. Add --force to overwrite it.`);
}

export function writeOutput(text: string, { output, force }: WriteOptions): void {
  if (output === undefined || output === '-') return void process.stdout.write(text);
  refuseOverwrite({ output, force });
  try {
    writeFileSync(output, text, { flag: force ? 'w' : 'wx' });
  } catch (error) {
    throw systemFailure(`write ${output}`, error);
  }
  process.stderr.write(`Wrote ${output}\n`);
}
