import { serve } from '../../scripts/serve.js';
import { read } from '../support/compare.js';
import { sheetForExample } from '../support/on-demand.js';
import { expect, test as base } from '../support/test.js';

/** Runs in the page. It spares each site a second build. */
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

const test = base.extend({
  /** Opens a built site, and waits until React has taken it over. */
  visit: async ({ page, sheet }, use) => {
    let server;
    await use(async (folder) => {
      server = await serve(undefined, folder);
      await page.goto(server.url);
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

const click = (page, name) => page.getByText(name, { exact: true }).dispatchEvent('click');
const back = (page) => page.evaluate(() => history.back());

/** Waits for one page at rest, and returns the statuses seen on the way. */
async function arrive(page, heading) {
  await expect.poll(() => page.evaluate(() => statuses.at(-1))).toBe(`${heading} entered`);
  await expect(page.locator('h1')).toBeVisible();
  await expect(page.locator('#kept')).toHaveCount(1);
  return page.evaluate(() => statuses.splice(0));
}

test('both sites render their pages at build time', () => {
  expect(read('examples/gatsby/public/index.html')).toMatch(/data-status="entered"><h1>Links<\/h1>/);
  expect(read('examples/next/.next/site/work/index.html')).toContain('<h1>Work</h1>');
});

test('Gatsby: every AniLink goes there and back, with scrolling restored', async ({ page, visit }) => {
  await visit('examples/gatsby/public');
  await expect(page.locator('nav .here')).toHaveText('Links');
  for (const name of ['fade', 'swipe', 'cover', 'paintDrip', 'morph']) {
    await page.evaluate(() => scrollTo(0, 500));
    await click(page, name);
    expect((await arrive(page, 'Springs')).join(), name).toMatch(/Links exiting.*Springs entering/);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await back(page);
    await arrive(page, 'Links');
    expect(await page.evaluate(() => scrollY)).toBe(500);
  }
});

test("Gatsby: springs, the store, a hash, page props and a page's own styles", async ({ page, visit }) => {
  await visit('examples/gatsby/public');
  await click(page, 'to an anchor');
  await arrive(page, 'Springs');
  await expect(page.locator('#end')).toBeInViewport();
  await expect(page.getByText('You came from /.')).toHaveCount(1);
  await click(page, 'dispatch');
  await arrive(page, 'Links');
  await expect(page.getByText('Sent by the store.')).toBeVisible();
  await page.getByRole('link', { name: 'Styles' }).click();
  await arrive(page, 'Styles');
  await expect(page.locator('[data-xyz-status] > div')).toHaveCSS('opacity', '1');
  await expect(page.locator('h1')).toBeFocused();
  await page.getByRole('link', { name: 'Springs' }).click();
  await arrive(page, 'Springs');
  await click(page, 'wobble home');
  expect(await arrive(page, 'Links')).toContain('Springs exiting + Links entering');
});

test('Next.js: exit, navigate, enter; and Back enters again', async ({ page, visit }) => {
  await visit('examples/next/.next/site');
  await page.evaluate(() => scrollTo(0, 500));
  await click(page, 'Work');
  expect((await arrive(page, 'Work')).join()).toMatch(/Home exiting.*Work entering/);
  expect(await page.evaluate(() => scrollY)).toBeLessThan(100);
  await back(page);
  expect(await arrive(page, 'Home')).toContain('Home entering');
  expect(await page.evaluate(() => scrollY)).toBe(500);
  await page.getByRole('link', { name: 'About' }).click();
  await arrive(page, 'About');
  await expect(page.locator('html > div')).toHaveCount(0);
});
