import { serve } from '../../scripts/serve.js';
import { sheetForExample } from '../support/on-demand.js';
import { expect, test as base } from '../support/test.js';

/** Runs in the page. It spares the site a second build. */
function replaceFullSheet(css) {
  for (const sheet of document.styleSheets) {
    for (let index = sheet.cssRules.length; index--;) {
      if (/--_?xyz-|\.xyz-|@keyframes xyz-/.test(sheet.cssRules[index].cssText)) sheet.deleteRule(index);
    }
  }
  if (getComputedStyle(document.body).getPropertyValue('--_xyz-attribute')) throw new Error('The full sheet is left.');
  document.adoptedStyleSheets = [new CSSStyleSheet()];
  document.adoptedStyleSheets[0].replaceSync(css);
}

export const test = base.extend({
  /** Opens a built site, and waits until React has taken it over. */
  visit: async ({ page, sheet }, use) => {
    let server;
    await use(async (folder, path = '') => {
      server = await serve(undefined, folder);
      await page.goto(server.url + path);
      await page.waitForFunction(() =>
        Object.keys(document.querySelector('nav a')).some((key) => key.startsWith('__reactProps')),
      );
      if (sheet === 'on-demand') await page.evaluate(replaceFullSheet, await sheetForExample(folder.split('/')[1]));
      await page.evaluate(() => {
        document.querySelector('nav').id = 'kept';
        window.statuses = [];
        const note = () => {
          const now = [...document.querySelectorAll('[data-xyz-status]')]
            .map((node) => `${node.querySelector('h1').textContent} ${node.dataset.xyzStatus}`)
            .join(' + ');
          if (statuses.at(-1) !== now) statuses.push(now);
        };
        new MutationObserver(note).observe(document.body, { subtree: true, childList: true, attributes: true });
      });
    });
    await page.goto('about:blank');
    server.close();
  },
});

export const click = (page, name) => page.getByText(name, { exact: true }).dispatchEvent('click');
export const back = (page) => page.evaluate(() => history.back());

/** Waits for one page at rest, and returns the statuses seen on the way. */
export async function arrive(page, heading) {
  await expect.poll(() => page.evaluate(() => statuses.at(-1))).toBe(`${heading} entered`);
  await expect(page.locator('h1')).toBeVisible();
  await expect(page.locator('#kept')).toHaveCount(1);
  return page.evaluate(() => statuses.splice(0));
}

export { expect };
