import { read } from '../support/compare.js';
import { expect, SHEET, test } from '../support/test.js';

const head = SHEET;

test('a new phrase starts from nothing', async ({ page, open }) => {
  await open(
    '<div class="xyz-in" xyz="left-100% duration-20"><p id="child" class="xyz-nested" xyz="fade ease-linear">x</p></div>',
    { head },
  );
  expect(await page.evaluate(() => (probe.seek(250), probe.pose(child)))).toEqual({
    opacity: 0.5,
    x: 0,
    y: 0,
    scale: 1,
  });
});

test('fade, flip-up and front are half way at half time, with no perspective', async ({ page, open }) => {
  await open('<p id="box" class="xyz-in" xyz="fade flip-up front ease-linear">x</p>', { head });
  const matrix = await page.evaluate(
    () => (probe.seek(250), [...new DOMMatrix(getComputedStyle(box).transform).toFloat64Array()]),
  );
  const half = Math.SQRT1_2;
  expect(matrix).toEqual(
    [1, 0, 0, 0, 0, half, half, 0, 0, -half, half, 0, 0, 0, 150, 1].map((value) => expect.closeTo(value, 3)),
  );
});

test('tokens are whole words and case-sensitive', async ({ page, open }) => {
  await open('<p id="box" class="xyz-in" xyz="Fade fade-2 in-up-30 spin-left-25%">x</p>', { head });
  expect(await page.evaluate(() => (probe.seek(0), probe.pose(box)))).toEqual({ opacity: 1, x: 0, y: 0, scale: 1 });
});

test('CSS alone staggers past the 20th sibling where it can count', async ({ page, open }) => {
  const item = '<li class="xyz-in"><b></b><b class="xyz-nested" xyz="fade">x</b></li>';
  await open(`<ul xyz="stagger-1 stagger-rev-0.5">${item.repeat(50)}</ul>`, { head });
  test.skip(!(await page.evaluate(() => CSS.supports('order: sibling-index()'))), 'The runtime counts here.');
  const expected = Array.from({ length: 50 }, (_, index) => index * 100 + (49 - index) * 50);
  expect(await page.evaluate(() => [probe.delays('li'), probe.delays('.xyz-nested')])).toEqual([expected, expected]);
});

test("a user's variables win, even from an earlier and weaker rule", async ({ page, open }) => {
  await open('<p id="box" class="xyz-in" xyz="stagger">x</p>', {
    head: `<style>html { --xyz-stagger-default: 1s } p { --xyz-index: 4; --xyz-delay: 0.1s }</style>${SHEET}`,
  });
  expect(await page.evaluate(() => probe.delay(box))).toBe(4100);
});

test('--xyz-motion: 0 switches motion off on phones', async ({ page, open }) => {
  await open('<p id="box" class="xyz-in" xyz="fade delay-30">x</p>', {
    head,
    css: '@media (width < 500px) { :root { --xyz-motion: 0 } }',
  });
  expect(await page.evaluate(() => probe.pose(box).opacity)).toBe(0);
  await page.setViewportSize({ width: 375, height: 600 });
  expect(await page.evaluate(() => [probe.delay(box), probe.pose(box).opacity])).toEqual([0, 1]);
});

test('print shows the end state', async ({ page, open, browserName }) => {
  test.skip(browserName !== 'chromium', 'Print cannot be emulated.');
  await open('<p id="box" class="xyz-in xyz-paused" xyz="fade delay-30">x</p>', {
    head,
    css: ':root { --xyz-motion: 1 }',
  });
  await page.emulateMedia({ media: 'print' });
  expect(await page.evaluate(() => probe.pose(box).opacity)).toBe(1);
});

for (const sheet of ['xyz', 'xyz.min', 'xyz-data', 'xyz-data.min']) {
  test(`${sheet}.css reads its own attribute only`, async ({ page, open }) => {
    await open('<p id="box" class="xyz-in" xyz="in-up-1" data-xyz="in-left-2">x</p>', {
      head: `<link rel="stylesheet" href="/dist/${sheet}.css">`,
    });
    const moved = sheet.includes('data') ? { x: -20, y: 0 } : { x: 0, y: -10 };
    expect(await page.evaluate(() => (probe.seek(0), probe.pose(box)))).toMatchObject(moved);
  });
}

test('every variable that is read without a fallback is set somewhere', () => {
  const css = read('dist/xyz.css');
  const unset = [...css.matchAll(/var\((--[\w-]+),?\)/g)]
    .map(([, name]) => name)
    .filter((name) => !css.includes(`${name}:`) && !read('dist/xyz.global.js').includes(`"${name}"`));
  expect(unset).toEqual([]);
});
