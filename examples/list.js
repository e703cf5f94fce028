import { readdirSync } from 'node:fs';

/** The examples that need a bundler, and the files of those that do not. */
export const APPS = ['radix', 'react', 'router', 'svelte', 'vue'];
export const PLAIN = [
  'site',
  ...readdirSync(new URL('.', import.meta.url)).filter((name) => /\.(html|css|svg)$/.test(name)),
];
