import { expect, test } from '../support/test.js';
import { ATTRIBUTES, css, LAYOUTS, near } from './layouts.js';

test('a leaving row keeps its columns', async ({ page, open }) => {
  await open(LAYOUTS.table);
  const [before, after] = await page.evaluate(async () => {
    const row = b;
    const before = [...row.cells].map(probe.box);
    row.remove();
    await null;
    return [before, [...row.cells].map(probe.box)];
  });
  expect(after).toEqual(near(before));
});

test('a leaving child takes no focus and no part in its form', async ({ page, open }) => {
  await open(`<form ${ATTRIBUTES}><p><input id="old" type="radio" name="size" value="old" checked></p></form>`);
  const result = await page.evaluate(async () => {
    list.innerHTML = '<p><input type="radio" name="size" value="new" checked></p>';
    await null;
    old.focus();
    return [[...new FormData(list)], document.activeElement === old];
  });
  expect(result).toEqual([[['size', 'new']], false]);
});

test('a child may come back, move to another list, or leave by itself', async ({ page, open }) => {
  await open(`${LAYOUTS.block}<div id="other" data-xyz-group xyz="fade"></div>`, { css });
  const result = await page.evaluate(async () => {
    const { a, b, c } = window;
    const starts = [];
    document.addEventListener('xyz:start', ({ target, detail }) => starts.push(`${target.id} ${detail.mode}`));
    for (const change of [
      () => a.remove(),
      () => list.prepend(a),
      () => other.append(b),
      () => XYZ.leave(c, { remove: true, duration: 0 }),
    ])
      await change();
    await probe.frame();
    probe.finish();
    await probe.settle();
    return [starts, a.outerHTML, list.textContent, other.textContent, list.style.position];
  });
  expect(result).toEqual([['a out', 'a in', 'b in', 'c out'], '<div id="a">a</div>', 'ade', 'b', '']);
});

test('a removed child goes, whatever else wants to play on it', async ({ page, open }) => {
  await open(
    '<form id="list" data-xyz-group xyz="fade duration-1"><p id="a" data-xyz-reveal><input required></p><p id="b">b</p></form>',
  );
  const result = await page.evaluate(async () => {
    const { a, b } = window;
    await probe.settle();
    for (const child of [a, b]) (child.remove(), await null, await null);
    const during = [a.className, list.checkValidity()];
    XYZ.enter(b);
    while (list.firstChild && document.getAnimations().length) await probe.settle();
    return [during, list.innerHTML];
  });
  expect(result).toEqual([['xyz-out', true], '']);
});
