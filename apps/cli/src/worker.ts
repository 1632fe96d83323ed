export { default } from '@lpda/server/worker';
