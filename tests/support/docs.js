import { expect, test as base } from './test.js';

export const SITE = '/.cache/site/';

export const test = base.extend({
  viewport: { width: 1440, height: 900 },

  /** The site keeps its theme in storage, so each test has a context of its own. */
  page: async ({ context }, use) => {
    const page = await context.newPage();
    const faults = [];
    page.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(process.env.XYZ_TEST_URL) && /^http/.test(url)) faults.push(`another host: ${url}`);
    });
    page.on(
      'response',
      (response) =>
        response.status() >= 400 &&
        !response.url().endsWith('favicon.ico') &&
        faults.push(`missing: ${response.url()}`),
    );
    page.on('console', (message) => /Hydration|^xyz:/.test(message.text()) && faults.push(message.text()));
    await use(page);
    expect(faults).toEqual([]);
  },

  /** Opens a page, and waits until its script has taken over. */
  visit: async ({ page }, use) => {
    await use(async (path) => {
      await page.goto(SITE + path);
      await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
      if (path.startsWith('playground')) await expect(page.locator('.track').first()).toBeVisible();
    });
  },
});

/** What axe rates as serious or critical, once all entrances have ended. */
export async function seriousViolations(page) {
  await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
  return page.evaluate(async () => {
    for (const animation of document.getAnimations()) animation.finish();
    const { violations } = await window.axe.run({ iframes: false, resultTypes: ['violations'] });
    return violations
      .filter(({ impact }) => ['serious', 'critical'].includes(impact))
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
  });
}

export { expect };
