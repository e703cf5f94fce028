import { expect, SHEET, test } from '../support/test.js';

const PHRASE = 'xyz="fade ease-linear duration-20"';

test('rows with an inline top, as in a virtual list, glide to their new places', async ({ page, open }) => {
  const rows = [0, 40, 80].map((top) => `<div style="position: absolute; height: 40px; top: ${top}px">Row</div>`);
  await open(`<div id="list" data-xyz-group ${PHRASE} style="position: absolute; top: 0">${rows.join('')}</div>`);
  const tops = await page.evaluate(async () => {
    await probe.settle();
    const [first, ...others] = list.children;
    first.remove();
    others.forEach((row, index) => (row.style.top = `${index * 40}px`));
    await probe.frame();
    return [0, 1000].map((time) => (probe.seek(time), others.map((row) => probe.box(row)[1])));
  });
  expect(tops).toEqual([
    [40, 80],
    [20, 60],
  ]);
});

test('moveBefore() keeps a popover and a modal dialog of a row open', async ({ page, open }) => {
  await open(`<ul id="list" data-xyz-group ${PHRASE}><li>One</li>
    <li id="row"><div id="tip" popover="manual">Tip</div><dialog id="ask">Ask</dialog></li></ul>`);
  test.skip(!(await page.evaluate(() => 'moveBefore' in list)), 'This browser has no moveBefore().');
  const states = await page.evaluate(async () => {
    ask.showModal();
    tip.showPopover();
    await probe.settle();
    list.moveBefore(row, list.firstChild);
    await probe.settle();
    return [tip.matches(':popover-open'), ask.matches(':modal'), row.getAnimations().length];
  });
  expect(states).toEqual([true, true, 1]);
});

for (const removed of ['a', 'b', 'c']) {
  test(`Svelte rows that are blocks or several nodes: ${removed} leaves although the list is reversed meanwhile`, async ({
    page,
    open,
  }) => {
    await open('<script src="/.cache/apps/svelte-rows.js"></script>', { head: SHEET });
    const rest = ['c', 'b', 'a'].filter((row) => row !== removed);
    const texts = await page.evaluate(async (rest) => {
      for (const rows of [rest.toReversed(), rest]) {
        await probe.settle();
        setRows(rows);
      }
      await probe.settle();
      probe.finish();
      await probe.settle();
      return [probe.texts('#blocks dt'), probe.texts('#pairs dt'), probe.texts('#pairs dd')];
    }, rest);
    expect(texts).toEqual([rest, rest, rest]);
  });
}
