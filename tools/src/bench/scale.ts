import { figure, printTable } from '../figures.js';
import { inFreshProcess } from './timing.js';

export function benchScale(): void {
  printTable(
    ['Elements', '201 points, s', 'Peak MB', '2,001 points, s', 'Peak MB'],
    [10, 20, 50, 100, 200].map((elements) => [
      elements,
      ...[201, 2001].flatMap((points) =>
        inFreshProcess<number[]>('scale-case.js', elements, points).map((x) => figure(x)),
      ),
    ]),
  );
}
