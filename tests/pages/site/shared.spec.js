import { expect, SHEET, test } from '../../support/test.js';

const HEAD = `${SHEET}<link rel="stylesheet" href="/dist/xyz-pages.min.css"><script src="/dist/xyz-pages.global.js"></script>`;

/** Notes the way of each shared picture as the page arrives. */
const WATCH = `<script>
  window.ways = new Promise((resolve) =>
    addEventListener('pagereveal', async ({ viewTransition }) => {
      await viewTransition.ready;
      const effects = document.getAnimations().map(({ effect }) => effect);
      const groups = effects.filter(({ pseudoElement }) => /group\\(xyz-shared/.test(pseudoElement));
      resolve(groups.map((effect) => [effect.getKeyframes()[0].width, effect.getTiming().duration]));
    }),
  );
</script>`;

const photo = (width) => `<p data-xyz-shared="photo 1" style="width: ${width}px; height: 50px; background: teal"></p>`;

test('a shared element travels to the next page, also where its name is there twice', async ({
  page,
  open,
  browserName,
}) => {
  test.skip(browserName !== 'chromium', 'It needs cross-document view transitions.');
  const region = (content) => `<main data-xyz-page xyz="fade duration-8">${content}</main>`;
  const next = `/page?${new URLSearchParams({ html: `<!doctype html>${HEAD}${WATCH}${region(photo(300))}` })}`;
  await open(region(`${photo(20)}${photo(60)}<a href="${next}">Next</a>`), { head: HEAD });
  await page.click('a');
  await page.waitForFunction(() => window.ways);
  expect(await page.evaluate(() => window.ways)).toEqual([['60px', 800]]);
});
