import { cpSync } from 'node:fs';
import { defineConfig } from 'tsdown';

// The product is one folder at the root, so that it installs from a tarball or from git.
export default defineConfig({
  entry: { lpda: 'src/main.ts', worker: 'src/worker.ts' },
  outDir: '../../dist',
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  dts: false,
  // Piscina starts its threads from a file of its own, which a bundle would not hold.
  deps: { alwaysBundle: (id) => id !== 'piscina', neverBundle: ['piscina'], onlyBundle: false },
  hooks: {
    'build:done': () => cpSync('../web/build', '../../dist/dashboard', { recursive: true }),
  },
});
