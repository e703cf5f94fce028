import { expect, test as base } from './test.js';

export const SITE = '/.cache/site/';

export const test = base.extend({
  viewport: { width: 1440, height: 900 },

  /** A request to another host, a missing file or a warning fails the test. */
  faults: [
    async ({ page }, use) => {
      const faults = [];
      const listeners = {
        request: (request) =>
          /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(`another host: ${request.url()}`),
        response: (response) => response.status() >= 400 && faults.push(`missing: ${response.url()}`),
        console: (message) => /Hydration|^xyz:/.test(message.text()) && faults.push(message.text()),
      };
      for (const [type, listener] of Object.entries(listeners)) page.on(type, listener);
      await use();
      for (const [type, listener] of Object.entries(listeners)) page.off(type, listener);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],

  /** Opens a page, and waits until its script has taken over. */
  visit: async ({ page }, use) => {
    await use(async (path) => {
      await page.goto(SITE + path);
      await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
      if (path.startsWith('playground')) await expect(page.locator('.track').first()).toBeVisible();
    });
  },
});

/** For a test that changes its page for good. */
export const testAlone = test.extend({ page: async ({ context }, use) => use(await context.newPage()) });

/** What axe rates as serious or critical, once all entrances have ended. */
export async function seriousViolations(page) {
  await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
  return page.evaluate(async () => {
    for (const animation of document.getAnimations()) animation.finish();
    const { violations } = await window.axe.run({ iframes: false, resultTypes: ['violations'] });
    return violations
      .filter(({ impact }) => ['serious', 'critical'].includes(impact))
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
  });
}

export { expect };
