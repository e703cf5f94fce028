import { expect, test } from '../support/test.js';

const ROW = '<p id="row" style="position: relative; width: 90px;"><input type="radio" name="pick" checked=""></p>';
const lists = (tag, ...contents) =>
  contents
    .map((content, index) => `<${tag} id="list${index}" data-xyz-group xyz="fade duration-30">${content}</${tag}>`)
    .join('');

for (const [name, reclaim, width = '90px'] of [
  ['appended again', (row) => list1.append(row)],
  ['appended and entered', (row) => (list1.append(row), XYZ.enter(row))],
  ['moved to an earlier list', (row) => list0.append(row)],
  ['moved to a later list', (row) => list2.append(row)],
  ['given a new width and appended', (row) => ((row.style.width = '250px'), list1.append(row)), '250px'],
]) {
  test(`a leaving row that is ${name} rests as its owner has it`, async ({ page, open }) => {
    await open(lists('div', '<p>a</p>', `${ROW}<p>b</p><p>c</p>`, '<p>d</p>'));
    const result = await page.evaluate(`(async () => {
      const { row } = window;
      row.remove();
      await probe.settle();
      (${reclaim})(row);
      do (await probe.settle(), probe.finish(), await probe.settle());
      while (document.getAnimations().length);
      return [row.isConnected, row.getAttributeNames(), [...row.style].sort(), row.style.position, row.style.width, row.firstChild.checked];
    })()`);
    expect(result).toEqual([true, ['id', 'style'], ['position', 'width'], 'relative', width, true]);
  });
}

test('a row that moves to another list keeps its checked radio button', async ({ page, open }) => {
  await open(lists('div', ROW, ''));
  expect(await page.evaluate(async () => (list1.append(row), await probe.settle(), row.firstChild.checked))).toBe(true);
});

test('a row that moves to another part of its table leaves all else in place', async ({ page, open }) => {
  await open(`<table>${lists('tbody', '<tr><td>a<tr><td>b', '<tr><td>c')}</table><p id="below">x</p>`);
  const [before, after] = await page.evaluate(async () => {
    const watched = [list0.rows[1], list1.rows[0], below];
    const before = watched.map(probe.box);
    list1.prepend(list0.rows[0]);
    await null;
    return [before, watched.map(probe.box)];
  });
  expect(after).toEqual(before);
});

test('a new row keeps the scroll position and the open popover that it was given', async ({ page, open }) => {
  await open(lists('div', '<p>a</p>'));
  const result = await page.evaluate(async () => {
    list0.insertAdjacentHTML(
      'beforeend',
      '<div id="box" style="height: 40px; overflow: auto"><p style="height: 900px"></div><div><b id="tip" popover>x</b></div>',
    );
    box.scrollTop = 200;
    tip.showPopover();
    await null;
    return [box.scrollTop, tip.matches(':popover-open')];
  });
  expect(result).toEqual([200, true]);
});
