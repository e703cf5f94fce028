import { expect, test } from '../support/test.js';

test('stagger has no limit, and a user index wins', async ({ page, open }) => {
  const item = '<li><b></b><b class="xyz-nested" xyz="fade">x</b></li>';
  await open(`<ul id="list" xyz="fade stagger-1 stagger-rev-0.5">${item.repeat(50)}</ul>`, {
    css: 'li:nth-child(30) { --xyz-index: 0 }',
  });
  const expected = Array.from({ length: 50 }, (_, index) => (index === 29 ? 0 : index * 100) + (49 - index) * 50);
  const result = await page.evaluate(async () => {
    const promise = XYZ.enter('li');
    const delays = [probe.delays('li'), probe.delays('.xyz-nested')];
    probe.finish();
    await promise;
    return [...delays, list.innerHTML];
  });
  expect(result).toEqual([expected, expected, item.repeat(50)]);
});

test('a batch is hidden together, so no exit is moved or restaggered', async ({ page, open }) => {
  await open('<ul id="list" xyz="fade duration-0.5 stagger-1"><li>a</li><li>b</li><li>c</li></ul>');
  const counts = await page.evaluate(() => probe.sample(XYZ.leave('li', { remove: true }), () => list.children.length));
  expect([...new Set(counts)]).toEqual([3]);
});
