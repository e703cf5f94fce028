import { expect, SCRIPT, SHEET, test } from '../support/test.js';

const css = 'body, ul { margin: 0 } li { height: 50px }';
const list = (first = '') =>
  `<ul id="list" data-xyz-group xyz="fade ease-linear duration-30"><li id="a" ${first}>a</li><li id="b">b</li><li id="c">c</li></ul>`;

test('a still row takes its place at once, while the others glide', async ({ page, open }) => {
  await open(list('xyz="still"'), { css });
  const tops = await page.evaluate(async () => {
    list.append(a);
    await probe.frame();
    probe.seek(1500);
    return [a, b, c].map((row) => probe.box(row)[1]);
  });
  expect(tops).toEqual([100, 25, 75]);
});

test('a still row neither enters nor leaves, also beside a row that does', async ({ page, open }) => {
  await open(list('xyz="inherit still"'), { css });
  const opacities = await page.evaluate(async () => {
    const rows = [a, b];
    rows.forEach((row) => row.remove());
    list.insertAdjacentHTML('beforeend', '<li xyz="inherit still">d</li><li>e</li>');
    rows.push(...[...list.children].slice(-2));
    await probe.frame();
    probe.seek(1500);
    return [...rows.map((row) => probe.pose(row).opacity), probe.box(c)[1]];
  });
  expect(opacities).toEqual([0, 0.5, 1, 0.5, 50]);
});

test('a row that SortableJS drags follows the pointer at once, and the others glide out of its way', async ({
  page,
  open,
  browserName,
}) => {
  test.skip(browserName === 'webkit', 'The driver has no mouse.');
  await open(list(), {
    css,
    head: `${SHEET}${SCRIPT}<script src="/node_modules/sortablejs/Sortable.min.js"></script>`,
  });
  await page.evaluate(() => {
    window.Sortable.create(list, {
      forceFallback: true,
      fallbackOnBody: true,
      onChoose: ({ item }) => item.setAttribute('xyz', 'still'),
      onUnchoose: ({ item }) => item.removeAttribute('xyz'),
    });
    window.dragged = a;
  });
  await page.mouse.move(100, 20);
  await page.mouse.down();
  await page.mouse.move(100, 85, { steps: 8 });
  await expect.poll(() => page.evaluate(() => probe.texts('#list li'))).toEqual(['b', 'a', 'c']);
  expect(
    await page.evaluate(() => [
      probe.box(window.dragged)[1],
      window.dragged.getAnimations().length,
      b.getAnimations().length,
    ]),
  ).toEqual([50, 0, 1]);
  await page.mouse.up();
  expect(await page.evaluate(async () => (probe.finish(), await probe.settle(), probe.texts('li')))).toEqual([
    'b',
    'a',
    'c',
  ]);
});
