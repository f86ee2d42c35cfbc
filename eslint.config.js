import javascript from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbidImports = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

export default defineConfig(
  globalIgnores([
    '**/dist/',
    '{functions,site}/build/',
    'site/static/',
    '**/generated/',
    '**/.svelte-kit/',
    '**/.wrangler/',
  ]),
  javascript.configs.recommended,
  typescript.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      // The site is always served from the root, and localPath makes its links.
      'svelte/no-navigation-without-resolve': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
  },
  {
    files: ['{shared,functions,site,scripts}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['shared/src/**'],
    rules: forbidImports(
      '^node:',
      'The engine also runs in browsers and workerd; Node code goes in shared/cli.',
    ),
  },
  {
    files: ['functions/**', 'site/**'],
    rules: forbidImports('(^|/)shared/|^#kernels$', 'Import the engine through its entries, #engine/*.'),
  },
);
