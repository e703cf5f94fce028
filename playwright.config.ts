import { defineConfig } from '@playwright/test';
import { findChromium, findFirefox, findWebKit } from './scripts/browsers.js';

const chromium = { browserName: 'chromium', launchOptions: findChromium() } as const;
const firefox = findFirefox();
const webkit = findWebKit();
if (process.env.XYZ_REQUIRE_BROWSERS && !(firefox && webkit))
  throw new Error('Firefox or WebKit was not found. See docs/contributing.md.');

const folders = (...names: string[]) => names.map((name) => `**/tests/${name}/**`);

/** Tests that need no browser, or only one to look at a result. */
const ONCE = folders('sass', 'package', 'compiler/node');

/** These need sites that only `npm run test:sites` builds. */
const SITES = process.env.XYZ_SITES ? [] : folders('sites');

const DOCS = folders('docs');

/** The core cases: the vocabulary, entering, leaving, interruption, reveals, lists and dialogs. */
const CORE =
  /(animxyz|behaviour|new-words|triggers|transitions|interruption|never-stuck|swap|reveal|group|top-layer)\.spec/;

export default defineConfig<{ sheet: string }>({
  testDir: 'tests',
  globalSetup: './tests/support/global-setup.js',
  // Built files need no transpiling, which would take seconds for each.
  build: { external: ['**/.cache/**', '**/dist/**'] },
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 60_000,
  reporter: 'dot',
  use: { baseURL: process.env.XYZ_TEST_URL, viewport: { width: 800, height: 600 } },
  projects: [
    { name: 'docs-build', testMatch: 'docs/build.setup.js' },
    { name: 'chromium', testIgnore: [...SITES, ...DOCS], use: chromium },
    {
      name: 'on-demand',
      testMatch: folders('examples', 'sites'),
      testIgnore: SITES,
      use: { ...chromium, sheet: 'on-demand' },
    },
    {
      name: 'firefox',
      testIgnore: firefox ? [...ONCE, ...SITES, ...DOCS] : '**',
      use: { browserName: 'firefox', launchOptions: firefox },
    },
    { name: 'webkit', testMatch: webkit ? CORE : [], testIgnore: folders('examples'), use: { browserName: 'webkit' } },
    { name: 'docs', testMatch: 'docs/*.spec.js', dependencies: ['docs-build'], use: chromium },
  ],
});
