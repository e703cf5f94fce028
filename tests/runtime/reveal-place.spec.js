import { expect, test } from '../support/test.js';

const GAP = '<div style="height: 2000px"></div>';

for (const [name, scroller, wrap] of [
  ['the page', 'html', (html) => html],
  ['a box', 'main', (html) => `<main style="overflow: auto">${html}</main>`],
]) {
  test(`${name} does not scroll sideways while a reveal slides in from the right`, async ({ page, open }) => {
    await page.setViewportSize({ width: 375, height: 600 });
    await open(wrap(`${GAP}<p id="box" data-xyz-reveal xyz="right-100% duration-30">x</p>`));
    const result = await page.evaluate(async (selector) => {
      const scroller = document.querySelector(selector);
      scrollTo(0, 9999);
      while (!box.className) await probe.frame();
      probe.seek(100);
      const scrolls = scroller.scrollWidth > scroller.clientWidth && getComputedStyle(scroller).overflowX !== 'hidden';
      const during = [probe.pose(box).x > 100, scrolls, scrollY > 1000];
      probe.finish();
      await probe.settle();
      return [
        during,
        document.querySelectorAll('html[style], body[style]').length,
        scroller.style.overflowX !== 'hidden',
      ];
    }, scroller);
    expect(result).toEqual([[true, false, true], 0, true]);
  });
}

const SECTION = `${GAP}<section id="s" data-xyz-reveal xyz="fade down-5 duration-30" style="height: 300px">x</section>${GAP}`;
const SLOW_IMAGE = '<img src="/site/slow" alt="">';
const restingTop = async () => {
  await probe.settle();
  probe.finish();
  await probe.settle();
  return probe.box(s)[1];
};

test('a page that is opened at a reveal lands on it, though it loads slowly', async ({ page, open }) => {
  await open(SECTION + SLOW_IMAGE, { hash: '#s' });
  expect(await page.evaluate(restingTop)).toBe(0);
});

test('a reload returns to the same place in a reveal', async ({ page, open, browserName }) => {
  test.skip(browserName === 'webkit', 'Its driver cannot reload.');
  await open(SECTION + SLOW_IMAGE);
  await page.evaluate(() => scrollTo(0, 2100));
  const top = await page.evaluate(restingTop);
  await page.reload();
  expect(await page.evaluate(restingTop)).toBe(top);
});
