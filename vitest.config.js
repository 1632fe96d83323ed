import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Without this, Vitest loads graphql twice, and each copy rejects the other's schema.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.{js,ts}', 'tools/test/**/*.test.{js,ts}'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
