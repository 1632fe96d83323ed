const RETRY_MS = 1000;

/** Whether the server answers. Once lost, it is polled until it is back. */
export const connection = $state({ lost: false });

async function serverAnswers(): Promise<boolean> {
  try {
    return (await fetch('/health', { signal: AbortSignal.timeout(5 * RETRY_MS) })).ok;
  } catch {
    return false;
  }
}

export async function reportLostServer(): Promise<void> {
  if (connection.lost) return;
  connection.lost = true;
  do await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  while (!(await serverAnswers()));
  connection.lost = false;
}
