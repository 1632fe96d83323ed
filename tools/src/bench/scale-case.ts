// One cold sweep of a 10:1 band on one thread: prints its seconds and the process's peak megabytes.
import { sweep } from '@lpda/core';
import { designArray } from '@lpda/geometry';

const [elementCount, points] = process.argv.slice(2).map(Number);
// The elements span the band and an active region of about 1.4.
const tau = (10 * 1.4) ** (-1 / (elementCount - 1));
const array = designArray({ tau, elementCount, minFrequencyHz: 100e6, maxFrequencyHz: 1e9 });
const start = performance.now();
sweep(array, { points });
console.log(
  JSON.stringify([(performance.now() - start) / 1000, process.resourceUsage().maxRSS / 1024]),
);
