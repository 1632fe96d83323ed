export { type RunningServer, type ServerParts, startServer } from './server.js';
export { readSettings, type Settings } from './settings.js';
