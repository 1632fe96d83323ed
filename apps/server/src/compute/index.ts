// The worker pool without the server, for the command line.
export { Cancellation } from './cancellation.js';
export { optimizeInPool, sweepInPool } from './parallel.js';
export { Pool } from './pool.js';
export { Scheduler } from './scheduler.js';
