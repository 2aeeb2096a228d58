import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist', '**/.vitepress/{cache,.temp}', 'coverage', 'api/released'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: 'error', 'no-cond-assign': ['error', 'always'] },
  },
  { files: ['**/*.js', '**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    // Library packages run in a browser.
    files: ['packages/*/src/**'],
    ignores: [
      'packages/{bench,compare,conformance,reader}/**',
      'packages/site/src/generator/**',
      // Behind an export condition.
      '**/{node,node-*,*.node}.ts',
      '**/node/**',
      'packages/worker/src/index.ts',
    ],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require'],
    },
  },
);
