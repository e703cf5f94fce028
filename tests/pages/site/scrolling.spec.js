import { expect } from '../../support/test.js';
import { test, read, act, click, arrival, begin, expectAtRest } from './harness.js';

test('from scroll 2000, the old page leaves from there under the header; the new starts at 0; Back restores', async ({
  page,
}) => {
  const hasSnapshots = await begin(page);
  await page.evaluate(() => scrollTo(0, 2000));
  await click(page, 'href="b?hold"');
  if (!hasSnapshots)
    await expect.poll(() => read(page, () => a.matches('.xyz-out') && scrollY), { intervals: [20] }).toBe(2000);
  await arrival(page, 'b');
  expect(await page.evaluate(() => [scrollY, probe.box(document.querySelector('nav')).slice(0, 2)])).toEqual([
    0,
    [0, 0],
  ]);
  if (hasSnapshots) {
    const layers = await page.evaluate(() =>
      ['old', 'new', 'layer-0']
        .map((name) => getComputedStyle(document.documentElement, `::view-transition-group(xyz-${name})`))
        .map(({ transform, zIndex }) => [new DOMMatrix(transform).m42, zIndex]),
    );
    expect(layers).toEqual([
      [-2000, '1'],
      [0, '1'],
      [0, '3'],
    ]);
  }
  await act(page, () => history.back());
  await arrival(page, 'a');
  await expect.poll(() => read(page, 'scrollY')).toBe(2000);
  await expectAtRest(page);
  expect(await page.evaluate(() => document.elementFromPoint(300, 300).id)).toBe('a');
  await click(page, 'href="c"');
  await arrival(page, 'c');
});

test('a hash on another page is landed on, and one on this page is a plain scroll', async ({ page }) => {
  await begin(page);
  await click(page, 'href="#x"');
  await expect
    .poll(() => read(page, () => [location.hash, scrollY > 2000, document.getAnimations().length]))
    .toEqual(['#x', true, 0]);
  await click(page, 'href="b#x"');
  expect(await arrival(page, 'b')).not.toBe('still');
  expect(await page.evaluate(() => probe.box(x)[1])).toBe(0);
});
