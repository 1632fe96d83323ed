import type { CombinedError } from '@urql/core';

const LOST = 'SERVER_LOST';

/** Why there is no answer, with the argument or the line of a file at fault if one is known. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly details: { code?: string; argument?: string; line?: number } = {},
  ) {
    super(message);
  }

  get isLostServer(): boolean {
    return this.details.code === LOST;
  }
}

export function lostServer(): Failure {
  return new Failure('The server is not answering.', { code: LOST });
}

export function failureFromResponse({ graphQLErrors: [first] }: CombinedError): Failure {
  return first ? new Failure(first.message, first.extensions as Failure['details']) : lostServer();
}

export function asFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  return new Failure(error instanceof Error ? error.message : String(error));
}
