// Installs tests/stacks/project, and builds its pages: one for each headless library, Angular and Astro.
import { execSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';

const PROJECT = 'tests/stacks/project';
const HEADLESS = ['radix.jsx', 'base-ui.jsx', 'react-aria.jsx', 'headless-ui.jsx', 'ark.jsx', 'reka.js', 'bits.js'];
const ENTRIES = [
  ['angular', 'angular.js'],
  ...HEADLESS.flatMap((file) => {
    const [name] = file.split('.');
    return [
      [name, `headless/${file}`],
      [`${name}-parts`, `parts/${name}.js`],
    ];
  }),
];

const run = (command) =>
  execSync(command, { cwd: PROJECT, stdio: 'inherit', env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' } });

run('node ../../../scripts/install.js');
for (const part of ['package.json', 'dist'])
  cpSync(part, `${PROJECT}/node_modules/xyz-motion/${part}`, { recursive: true });

// In development mode, so that the libraries give their warnings.
process.env.NODE_ENV = 'development';
await build({
  configFile: false,
  logLevel: 'error',
  root: PROJECT,
  base: './',
  plugins: [svelte({ configFile: false })],
  build: {
    outDir: resolve('.cache/stacks'),
    emptyOutDir: true,
    rolldownOptions: {
      input: Object.fromEntries(ENTRIES.map(([name, file]) => [name, resolve(PROJECT, file)])),
      output: { entryFileNames: '[name].js' },
    },
  },
});

process.env.NODE_ENV = 'production';
run(`npx astro build --root astro --silent --base /.cache/stacks/astro --outDir .cache/site`);
cpSync(`${PROJECT}/astro/.cache/site`, '.cache/stacks/astro', { recursive: true });
