import {
  type AnyVariables,
  Client,
  fetchExchange,
  type OperationResult,
  type OperationResultSource,
  type TypedDocumentNode,
} from '@urql/core';
import type { Warning } from '$lib/state/saved-state';
import { reportLostServer } from './connection.svelte';
import { failureFromResponse, lostServer } from './failure';

// No cache here: the server memoizes, and shares its memo with every other client.
const client = new Client({
  url: '/graphql',
  exchanges: [fetchExchange],
  preferGetMethod: false,
  fetchSubscriptions: true,
});

export interface Reply<Data> {
  data: Data;
  warnings: Warning[];
}

/** Resolves with the first reply that `isLast` accepts. Aborting also stops the server's work. */
function listen<Data>(
  source: OperationResultSource<OperationResult<Data>>,
  isLast: (data: Data) => boolean,
  signal?: AbortSignal,
): Promise<Reply<Data>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const { unsubscribe } = source.subscribe(({ data, error, extensions, hasNext }) => {
      if (data && !error) {
        if (isLast(data)) return resolve({ data, warnings: extensions?.warnings ?? [] });
        if (hasNext) return;
      }
      const failure = error ? failureFromResponse(error) : lostServer();
      if (failure.isLostServer) void reportLostServer();
      reject(failure);
    });
    signal?.addEventListener('abort', () => {
      unsubscribe();
      reject(signal.reason);
    });
  });
}

export function ask<Data, Variables extends AnyVariables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: Variables,
  signal?: AbortSignal,
): Promise<Reply<Data>> {
  return listen(client.query(document, variables), () => true, signal);
}

/** Hands each event of a subscription to `onEvent`, until that returns true for the last. */
export async function follow<Data, Variables extends AnyVariables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: Variables,
  onEvent: (data: Data) => boolean,
  signal: AbortSignal,
): Promise<void> {
  await listen(client.subscription(document, variables), onEvent, signal);
}
