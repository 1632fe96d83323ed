export function cutListCsv(..._a: unknown[]): string {
  throw new Error('not built yet');
}
