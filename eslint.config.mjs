import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layers } from './eslint.layers.mjs';

export default defineConfig(
  { ignores: ['**/dist', 'site/pages', 'site/.vitepress/{cache,.temp}'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { ignores: ['src/**', 'types/**'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**', 'types/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      eqeqeq: 'error',
    },
  },
  layers,
);
