import { expect, test } from '../support/test.js';
import { ATTRIBUTES } from './layouts.js';

const rows = (count, make = (index) => `<div>${index}</div>`) =>
  Array.from({ length: count }, (_, index) => make(index)).join('');
const css = 'body, p { margin: 0 } #list > * { height: 40px }';

for (const [style, tops] of [
  ['', [120, 100, 80]],
  ['--xyz-resize: 0', [80, 80, 80]],
]) {
  test(`what follows a list with style="${style}" is at ${tops}, and no size is left`, async ({ page, open }) => {
    await open(`<div ${ATTRIBUTES} style="${style}">${rows(3)}</div><p id="below">x</p>`, { css });
    const result = await page.evaluate(async () => {
      const own = list.style.cssText;
      list.firstChild.remove();
      await null;
      const tops = [0, 1500, 2999].map((ms) => (probe.seek(ms), probe.box(below)[1]));
      probe.finish();
      await probe.settle();
      return [tops, list.style.cssText === own, document.getAnimations().length];
    });
    expect(result).toEqual([tops, true, 0]);
  });
}

for (const [name, top, index, first] of [
  ['at its end', 600, 17, '<div>0</div>'],
  ['under a sticky heading', 400, 12, '<h2 style="position: sticky; top: 0; margin: 0">0</h2>'],
]) {
  test(`in a scroller ${name}, the rows in view start where they were`, async ({ page, open }) => {
    await open(`<div ${ATTRIBUTES} style="height: 200px; overflow: auto">${first}${rows(19)}</div>`, { css });
    const [before, after] = await page.evaluate(
      async ([top, index]) => {
        list.scrollTop = top;
        await probe.settle();
        const seen = [...list.children].filter((row) => probe.box(row)[1] >= 0 && probe.box(row)[1] < 200);
        const before = seen.map(probe.box);
        list.children[index].remove();
        await null;
        return [before, seen.map(probe.box)];
      },
      [top, index],
    );
    expect(before.length).toBeGreaterThan(4);
    expect(after).toEqual(before);
  });
}

test('a row that is added far above the view leaves the reader in place', async ({ page, open }) => {
  await open(`<div ${ATTRIBUTES}>${rows(50)}</div>`, { css });
  test.skip(!(await page.evaluate(() => CSS.supports('overflow-anchor: auto'))), 'It needs scroll anchoring.');
  const tops = await page.evaluate(async () => {
    scrollTo(0, 800);
    await probe.settle();
    const row = list.children[22];
    list.prepend(document.createElement('div'));
    await null;
    const tops = [0, 1500].map((ms) => (probe.seek(ms), probe.box(row)[1]));
    probe.finish();
    await probe.settle();
    return [...tops, probe.box(row)[1]];
  });
  expect(tops).toEqual([80, 80, 80]);
});

for (const scroller of ['list', 'outer']) {
  test(`a chat that scrolls #${scroller} to its new row stays at the end`, async ({ page, open }) => {
    await open(`<div id="outer"><div ${ATTRIBUTES}>${rows(10)}</div></div>`, {
      css: `${css} #${scroller} { height: 200px; overflow: auto }`,
    });
    const result = await page.evaluate(async (id) => {
      const scroller = window[id];
      const row = list.lastChild;
      scroller.scrollTop = 200;
      await probe.settle();
      list.append(document.createElement('div'));
      scroller.scrollTop = scroller.scrollHeight;
      await null;
      const tops = [0, 1500].map((ms) => (probe.seek(ms), probe.box(row)[1]));
      probe.finish();
      await probe.settle();
      return [tops, scroller.scrollTop];
    }, scroller);
    expect(result).toEqual([[160, 140], 240]);
  });
}

test('a new row keeps the focus that it was given, with no event', async ({ page, open }) => {
  await open(`<div ${ATTRIBUTES}>${rows(3)}</div><p id="below">x</p>`, { css });
  const result = await page.evaluate(async () => {
    let blurs = 0;
    const last = list.lastChild;
    list.firstChild.insertAdjacentHTML('afterend', '<div><input id="field"></div>');
    field.focus();
    field.onblur = () => blurs++;
    await null;
    return [document.activeElement.id, blurs, list.children[1].firstChild.id, probe.box(last)[1], probe.box(below)[1]];
  });
  expect(result).toEqual(['field', 0, 'field', 80, 120]);
});

test('places are right after a change of style that resizes nothing', async ({ page, open }) => {
  await open(`<div ${ATTRIBUTES} style="display: flex">${rows(3)}</div>`, { css });
  const [before, after] = await page.evaluate(async () => {
    const all = [...list.children];
    await probe.settle();
    list.style.justifyContent = 'end';
    await probe.settle();
    const before = all.map(probe.box);
    all[1].remove();
    await null;
    return [before, all.map(probe.box)];
  });
  expect(after).toEqual(before);
});

test('a list in a scaled ancestor, and a row that moves between lists, leave all else in place', async ({
  page,
  open,
}) => {
  await open(
    `<div style="scale: 0.5"><div ${ATTRIBUTES}>${rows(3)}</div><div id="other" data-xyz-group xyz="fade">${rows(2)}</div><p id="below">x</p></div>`,
    { css },
  );
  const [before, after] = await page.evaluate(async () => {
    const watched = [list.lastChild, other.lastChild, below];
    const before = watched.map(probe.box);
    other.prepend(list.firstChild);
    await null;
    return [before, watched.map(probe.box)];
  });
  expect(after).toEqual(before);
});

test('when a row has left through leave(), the others close up smoothly', async ({ page, open }) => {
  for (const remove of [false, true]) {
    await open(`<div ${ATTRIBUTES}>${rows(3)}</div>`, { css });
    const tops = await page.evaluate(async (remove) => {
      const exit = XYZ.leave(list.firstChild, { remove });
      probe.finish();
      await exit;
      await probe.frame();
      return [0, 1500].map((ms) => (probe.seek(ms), probe.box(list.lastChild)[1]));
    }, remove);
    expect(tops).toEqual([80, 60]);
  }
});

test('an SVG child plays its exit in place', async ({ page, open }) => {
  await open(
    `<svg ${ATTRIBUTES}>${rows(3, (index) => `<circle cx="${20 + index * 40}" cy="20" r="10"></circle>`)}</svg>`,
  );
  const result = await page.evaluate(async () => {
    const dot = list.firstChild;
    const before = probe.box(dot);
    dot.remove();
    await null;
    probe.seek(1500);
    const during = [probe.pose(dot).opacity, `${probe.box(dot)}` === `${before}`];
    probe.finish();
    await probe.settle();
    return [...during, dot.isConnected];
  });
  expect(result).toEqual([0.5, true, false]);
});
