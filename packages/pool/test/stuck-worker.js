import runBatch from '../dist/worker.js';

/**
 * The real worker, except that a job named `stuck` never ends and never looks at its signal, and one
 * named `canRequire` says whether this thread would load an ES module by `require`.
 */
export default function (batch) {
  const [{ name, input: started }] = batch.jobs;
  while (name === 'stuck') Atomics.store(started, 0, 1);
  if (name === 'canRequire')
    return { outcomes: [{ value: process.features.require_module }], elapsedMs: 0 };
  return runBatch(batch);
}
