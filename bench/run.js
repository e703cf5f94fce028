// Runs every benchmark, or those named: `npm run bench -- sizes start-cost`.
import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { findChromium } from '../scripts/browsers.js';
import { serve } from '../scripts/serve.js';

const ALL = [
  'sizes',
  'jobs',
  'start-cost',
  'bystanders',
  'build',
  'enter',
  'lists',
  'rows',
  'scenes',
  'reveal',
  'react',
  'text',
  'shared',
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ALL;
const unknown = chosen.find((name) => !ALL.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Use one of: ${ALL.join(', ')}.`);

const server = await serve();
const browser = await chromium.launch(findChromium());
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
try {
  for (const name of chosen) {
    const page = await browser.newPage({ baseURL: server.url });
    const { default: benchmark } = await import(`./${name}.js`);
    const { title, table } = await benchmark(page);
    console.log(`\n${title}`);
    console.table(table);
    await page.close();
  }
} finally {
  await browser.close();
  server.close();
}
