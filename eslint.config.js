import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

/** Holds the direction of the arrows in docs/contributing.md. */
function mayImport(folder, workspacePackages) {
  const patterns = [
    {
      group: ['@lpda/*', ...workspacePackages.map((name) => `!@lpda/${name}`)],
      message:
        'Dependencies point one way: apps → optimizer, formats → workshop → geometry → core.',
    },
    { group: ['node:*'], message: 'This code also runs in a browser.' },
  ];
  return {
    files: [`${folder}/src/**`],
    rules: { 'no-restricted-imports': ['error', { paths: builtinModules, patterns }] },
  };
}

export default ts.config(
  { ignores: ['**/dist', 'apps/web/build', '**/.svelte-kit', '**/.turbo', '**/*.generated.*'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['**/src/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  mayImport('packages/core', []),
  mayImport('packages/geometry', ['core']),
  mayImport('packages/workshop', ['core', 'geometry']),
  mayImport('packages/formats', ['core', 'geometry', 'workshop']),
  mayImport('packages/optimizer', ['core', 'geometry', 'workshop']),
  mayImport('apps/web', ['formats', 'workshop']),
  // The solver comes with this folder alone, which is fetched only for dragging.
  {
    ...mayImport('apps/web', ['core', 'geometry', 'formats']),
    files: ['apps/web/src/lib/live/**'],
  },
);
