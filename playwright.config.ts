import { defineConfig } from '@playwright/test';
import { findChromium, findFirefox, findOldestChromium, findWebKit } from './scripts/browsers.js';

const chromium = { browserName: 'chromium', launchOptions: findChromium() } as const;
const firefox = findFirefox();
const oldest = findOldestChromium();
const webkit = findWebKit();
if (process.env.XYZ_REQUIRE_BROWSERS && !(firefox && webkit))
  throw new Error('Firefox or WebKit was not found. See docs/contributing.md.');

const folders = (...names: string[]) => names.map((name) => `**/tests/${name}/**/*.spec.js`);

/** Tests that need no browser, or only one to look at a result. */
const ONCE = folders('sass', 'package', 'compiler/node');

const SITES = folders('sites');
const DOCS = folders('docs');
const STACKS = folders('stacks');
const TOOLS = folders('tools', 'migrate');

/** These run other people's installers, type checkers and minifiers, which takes long. */
const THROUGH_TOOLS = [...TOOLS, '**/installed.spec.js', '**/command*.spec.js', '**/pipelines.spec.js'];

/** These need what only `npm run test:all` installs and builds. */
const PREPARED = [...SITES, ...DOCS, ...TOOLS, ...STACKS];

/** The core cases: the vocabulary, entering, leaving, interruption, reveals, lists and dialogs. */
const CORE = [
  /stylesheet.(animxyz|attention|attention-shapes|behaviour|direction|new-words|scrolling|triggers)\.spec/,
  /tests.(runtime|lists).(?!init|typos|bad-input|tracing|play-attribute|reveal-scenes)[\w-]+\.spec/,
];

export default defineConfig<{ sheet: string }>({
  testDir: 'tests',
  testMatch: '**/*.spec.js',
  globalSetup: './tests/support/global-setup.js',
  // Built files need no transpiling, which would take seconds for each.
  build: { external: ['**/.cache/**', '**/dist/**'] },
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // Tests spend much of their time waiting for frames, so there is more than one to a core.
  workers: 3,
  // These only bound a failure. They are long, so that a busy machine causes none.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: 'dot',
  use: { baseURL: process.env.XYZ_TEST_URL, viewport: { width: 800, height: 600 } },
  // `npm test` runs the first, and scripts/test-all.js the others.
  projects: [
    { name: 'chromium', testIgnore: [...PREPARED, ...THROUGH_TOOLS], use: chromium },
    {
      name: 'on-demand',
      testMatch: [...folders('examples'), '**/sites/next.spec.js'],
      use: { ...chromium, sheet: 'on-demand' },
    },
    {
      name: 'firefox',
      testIgnore: firefox ? [...ONCE, ...PREPARED, ...THROUGH_TOOLS] : '**',
      use: { browserName: 'firefox', launchOptions: firefox },
    },
    { name: 'webkit', testMatch: webkit ? CORE : [], use: { browserName: 'webkit' } },
    { name: 'oldest', testMatch: oldest ? CORE : [], use: { browserName: 'chromium', launchOptions: oldest } },
    { name: 'tools', testMatch: THROUGH_TOOLS, use: chromium },
    { name: 'stacks', testMatch: STACKS, use: chromium },
    {
      name: 'stacks-firefox',
      testMatch: firefox ? STACKS : [],
      use: { browserName: 'firefox', launchOptions: firefox },
    },
    { name: 'sites', testMatch: SITES, use: chromium },
    { name: 'docs', testMatch: DOCS, use: chromium },
  ],
});
