import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// Every chunk of the bundle lies in dist/, beside the worker and the dashboard.
export const WORKER_URL = new URL('./worker.js', import.meta.url);
export const DASHBOARD_DIR = fileURLToPath(new URL('./dashboard', import.meta.url));
export const VERSION: string = JSON.parse(
  readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
).version;
