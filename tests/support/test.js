import { test as base, expect } from '@playwright/test';
import { findWebKit } from '../../scripts/browsers.js';
import { exampleUrl } from './example-url.js';
import { launchWebKit } from './webkit.js';

export const SHEET = '<link rel="stylesheet" href="/dist/xyz.min.css">';
export const TRIGGERS = '<link rel="stylesheet" href="/dist/xyz-triggers.min.css">';
export const SCRIPT = '<script src="/dist/xyz.global.js"></script>';
export const DEV_SCRIPT = '<script src="/dist/xyz.global.dev.js"></script>';
/** The runtime as ES modules, with no `init()`. */
export const MODULE = '<script type="module">import * as XYZ from "/dist/runtime/index.js"; window.XYZ = XYZ</script>';

/** Starting a new process for each document is a quarter of a short test's time. */
const inOneProcess = (options) => ({
  ...options,
  firefoxUserPrefs: {
    'fission.autostart': false,
    'fission.webContentIsolationStrategy': 0,
    'dom.ipc.processCount': 1,
    'dom.ipc.keepProcessesAlive.web': 1,
    'dom.ipc.processPrelaunch.enabled': false,
    ...options.firefoxUserPrefs,
  },
});

export const test = base.extend({
  // Opening a page costs more than most tests do, so a worker reuses one, and each test loads its own document.
  sharedPage: [
    async ({ playwright, browserName, launchOptions }, use) => {
      const browser =
        browserName === 'webkit' ? undefined : await playwright[browserName].launch(inOneProcess(launchOptions));
      const page = await (browser?.newPage({ baseURL: process.env.XYZ_TEST_URL }) ?? launchWebKit(findWebKit()));
      await use(page);
      await (browser ?? page).close();
    },
    { scope: 'worker' },
  ],

  page: async ({ sharedPage, viewport, browserName, reducesMotion }, use) => {
    base.skip(reducesMotion && browserName === 'webkit', 'Reduced motion cannot be emulated.');
    await sharedPage.setViewportSize(viewport);
    if (browserName === 'chromium') {
      await sharedPage.emulateMedia({ media: null, reducedMotion: reducesMotion ? 'reduce' : null });
    }
    await use(sharedPage);
    await sharedPage.removeAllListeners('pageerror');
    await sharedPage.removeAllListeners('console');
    if (sharedPage.url?.() !== 'about:blank') await sharedPage.goto('about:blank');
  },

  reducesMotion: false,

  /** Which stylesheet the examples get: `'full'` or `'on-demand'`. */
  sheet: ['full', { option: true }],

  /** Loads a page of examples/, with the probe. */
  openExample: async ({ page, sheet }, use) => {
    await use(async (path) => {
      await page.goto(exampleUrl(path, sheet));
      await page.addScriptTag({ path: 'tests/support/probe.js' });
      const rules = await page.evaluate(() => [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]).length);
      if (sheet === 'on-demand') expect(rules, 'the full sheet is gone').toBeLessThan(500);
    });
  },

  /** An uncaught error fails the test, unless the test takes it out of this list. */
  errors: [
    async ({ page, browserName }, use) => {
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      await use(errors);
      // Over WebDriver, errors come with the next answer.
      if (browserName === 'webkit') await page.evaluate(() => {});
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],

  warnings: async ({ page }, use) => {
    const warnings = [];
    page.on(
      'console',
      (message) => message.type() === 'warning' && message.text().startsWith('xyz:') && warnings.push(message.text()),
    );
    await use(warnings);
  },

  /** Loads a document with this body. Elements with an id are globals in `page.evaluate`. */
  open: async ({ page }, use) => {
    await use(async (body, { head = SHEET + SCRIPT, css = '', csp, hash = '' } = {}) => {
      const style = css && `<style>${css}</style>`;
      const html = `<!doctype html><script src="/tests/support/probe.js"></script>${head}${style}<body>${body}`;
      await page.goto(`/page?${new URLSearchParams({ html, ...(csp && { csp }) })}${hash}`);
    });
  },
});

/** Firefox takes this setting only at launch. */
export const reducedMotionTest = test.extend({
  reducesMotion: true,
  launchOptions: [
    ({ launchOptions }, use) => use({ ...launchOptions, firefoxUserPrefs: { 'ui.prefersReducedMotion': 1 } }),
    { scope: 'worker' },
  ],
});

export { expect };
