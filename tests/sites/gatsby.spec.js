import { read } from '../support/compare.js';
import { arrive, back, click, expect, test } from './harness.js';

test('Gatsby renders its pages at build time, with a sheet from the PostCSS plugin', () => {
  const html = read('examples/gatsby/public/index.html');
  expect(html).toMatch(/data-status="entered"><h1>Links<\/h1>/);
  expect([/xyz~="?fade/.test(html), /xyz~="?skew/.test(html)]).toEqual([true, false]);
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
