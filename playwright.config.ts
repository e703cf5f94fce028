import { defineConfig } from '@playwright/test';
import { findChromium, findFirefox } from './scripts/browsers.js';

const firefox = findFirefox();
if (!firefox && process.env.XYZ_REQUIRE_FIREFOX)
  throw new Error('Firefox was not found. Install it, or set FIREFOX_PATH.');

/** Tests that need no browser, or only one to look at a result. */
const ONCE = ['**/tests/sass/**', '**/tests/package/**', '**/tests/compiler/node/**'];

/** These need sites that only `npm run test:sites` builds. */
const SITES = process.env.XYZ_SITES ? [] : ['**/tests/sites/**'];

export default defineConfig<{ sheet: string }>({
  testDir: 'tests',
  globalSetup: './tests/support/global-setup.js',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 60_000,
  reporter: 'dot',
  use: { baseURL: process.env.XYZ_TEST_URL, viewport: { width: 800, height: 600 } },
  projects: [
    { name: 'chromium', testIgnore: SITES, use: { browserName: 'chromium', launchOptions: findChromium() } },
    {
      name: 'on-demand',
      testMatch: ['**/tests/examples/**', '**/tests/sites/**'],
      testIgnore: SITES,
      use: { browserName: 'chromium', launchOptions: findChromium(), sheet: 'on-demand' },
    },
    ...(firefox
      ? [
          {
            name: 'firefox',
            testIgnore: [...ONCE, ...SITES],
            use: { browserName: 'firefox' as const, launchOptions: firefox },
          },
        ]
      : []),
  ],
});
