// The pages that are made from data: the reference, the table of browsers, and the files for coding assistants.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { loadVocabulary } from '../../scripts/build/vocabulary.js';
import { expect, test } from '../support/docs.js';

test('every word has a description and a preview that plays on hover and on focus', async ({ page, visit }) => {
  const { UTILITIES } = await loadVocabulary('tables.generated');
  await visit('reference.html');
  const cards = page.locator('.word-card');
  await expect(cards).toHaveCount(Object.keys(UTILITIES).length);
  expect((await cards.locator('code').allTextContents()).sort()).toEqual(Object.keys(UTILITIES).sort());

  await page.getByRole('searchbox', { name: 'Filter the words' }).fill('flip-');
  await expect(cards.locator('code')).toHaveText(['flip-up', 'flip-down', 'flip-left', 'flip-right']);
  await expect(cards.first().locator('.tile')).toHaveCSS('animation-name', 'none');
  await page.keyboard.press('Tab');
  await expect(cards.first().locator('.tile')).toHaveCSS('animation-name', /xyz-in/);
  await cards.last().hover();
  await expect(cards.last().locator('.tile')).toHaveCSS('animation-name', /xyz-in/);
});

test('nothing in the reference is clipped at 375 px', async ({ page, visit }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  await visit('reference.html');
  await expect(page.locator('.word-card').first()).toBeVisible();
  const clipped = await page
    .locator('main :is(table, .word-card, .word-filter)')
    .evaluateAll((all) =>
      all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.textContent.slice(0, 40)),
    );
  expect(clipped).toEqual([]);
});

test("the table of browser versions agrees with MDN's data", () => {
  const { api, css } = createRequire(import.meta.url)('@mdn/browser-compat-data');
  const features = [
    css.types['sibling-index'],
    css.properties['animation-timeline'],
    css.properties['interpolate-size'],
    css.properties.overlay,
    css.selectors['details-content'],
    css['at-rules']['view-transition'],
    api.Navigation,
  ];
  const versionsOf = ({ __compat: { support } }) =>
    ['chrome', 'firefox', 'safari'].map((name) => String(parseFloat([support[name]].flat()[0].version_added) || 'No'));
  const rows = readFileSync('docs/browsers.md', 'utf8').matchAll(/\| (\d+) +\| ([\d.]+|No) +\| ([\d.]+|No) +\|/g);
  expect(Array.from(rows, (row) => row.slice(1))).toEqual(features.map(versionsOf));
});

test('llms.txt links to every page as Markdown, and the manual has them in one file', () => {
  const links = Array.from(readFileSync('.cache/site/llms.txt', 'utf8').matchAll(/\]\((.+?)\)/g), ([, path]) => path);
  expect(links.length).toBeGreaterThan(30);
  expect(links.filter((path) => !existsSync(`.cache/site/${path}`))).toEqual([]);

  const manual = readFileSync('dist/manual.md', 'utf8');
  expect(readFileSync('.cache/site/manual.md', 'utf8')).toBe(manual);
  for (const text of ['# Scroll animations', '| `flip-up` |', 'data-xyz-toggle="#cart"'])
    expect(manual).toContain(text);
  expect(manual.replace(/^```[^]*?^```/gm, ''), 'no link leads out of the file').not.toMatch(/\]\((?!#|https:)/);
});
