export function writeDeck(..._a: unknown[]): string {
  throw new Error('not built yet');
}
