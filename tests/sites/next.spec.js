import { read } from '../support/compare.js';
import { arrive, back, click, expect, test } from './harness.js';

test('Next.js renders its pages at build time', () => {
  expect(read('examples/next/.next/site/work/index.html')).toContain('<h1>Work</h1>');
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
