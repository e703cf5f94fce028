import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import svelte from 'eslint-plugin-svelte';
import vue from 'eslint-plugin-vue';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', 'site', '**/.cache', '**/.next', 'examples/gatsby/public', 'test-results'] },
  js.configs.recommended,
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['**/*.vue'], extends: [vue.configs['flat/essential']] },
  {
    files: ['docs/**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: { 'no-undef': 'off', 'no-unused-vars': 'off' },
  },
  { files: ['**/*.svelte'], extends: [svelte.configs.recommended] },
  {
    files: ['**/*.{ts,tsx,cts}'],
    extends: [typescript.configs.recommended],
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    ignores: ['src/**'],
    languageOptions: { globals: { ...globals.node, ...globals.browser, XYZ: 'readonly', probe: 'readonly' } },
  },
  // Code that runs in a test's page reaches elements by their ids.
  { files: ['tests/**/*.spec.js', 'tests/frameworks/harness.js'], rules: { 'no-undef': 'off' } },
);
