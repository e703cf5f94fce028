import { expect, test } from '../support/test.js';

const PHRASES = { start: -25, end: 25, 'start-2': -20, 'in-end-100%': 100, 'in-start-1 out-end-4': -10 };
const words = Object.keys(PHRASES)
  .map((phrase) => `<p class="xyz-in" xyz="${phrase}">x</p>`)
  .join('');

for (const [name, body, sign] of [
  ['with no direction', words, 1],
  ['right to left', `<div dir="rtl">${words}</div>`, -1],
  ['left to right inside that', `<div dir="rtl"><div dir="ltr">${words}</div></div>`, 1],
  ['in Hebrew with dir="auto"', `<div dir="auto">שלום${words}</div>`, -1],
]) {
  test(`start and end ${name}`, async ({ page, open }) => {
    await open(body, { css: 'p { width: 100px }' });
    const offsets = await page.evaluate(
      () => (probe.seek(0), [...document.querySelectorAll('p')].map((p) => probe.pose(p).x)),
    );
    expect(offsets).toEqual(Object.values(PHRASES).map((offset) => offset * sign));
  });
}

test('left and right do not follow the direction', async ({ page, open }) => {
  await open('<p id="box" dir="rtl" class="xyz-in" xyz="left-2">x</p>');
  expect(await page.evaluate(() => (probe.seek(0), probe.pose(box).x))).toBe(-20);
});
