import { expect, test } from '../support/test.js';
import { ATTRIBUTES, css, items, LAYOUTS, near } from './layouts.js';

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

for (const [name, style, row, change] of [
  [
    'padded chips, on one line each',
    'display: flex; gap: 4px',
    (text) => `<span style="padding: 3.3px 7.7px">${text} chip</span>`,
    () => list.replaceChildren(),
  ],
  [
    'a row whose margins are those of its content',
    '',
    (text) => `<article><h3>${text}</h3><p>x</p></article>`,
    () => list.children[1].remove(),
  ],
  ['the first row of a numbered list with dividers', '', (text) => `<li>${text}</li>`, () => list.firstChild.remove()],
]) {
  test(`all that is in ${name} leaves from where it was`, async ({ page, open }) => {
    await open(`<div ${ATTRIBUTES} style="${style}">${['One', 'Seven', 'Twelve', 'Forty'].map(row).join('')}</div>`, {
      css: 'li + li { border-top: 5px solid; padding-top: 7px }',
    });
    const [before, after] = await page.evaluate(`(async () => {
      const parts = [...list.querySelectorAll('*')];
      const before = parts.map(probe.box);
      (${change})();
      await null;
      return [before, parts.map(probe.box)];
    })()`);
    expect(after).toEqual(before);
  });
}

test('rows that a wider one replaces leave in their columns', async ({ page, open }) => {
  await open(LAYOUTS.table);
  const [before, after] = await page.evaluate(async () => {
    const cells = [...list.querySelectorAll('td')];
    const before = cells.map(probe.box);
    list.innerHTML = '<tr><td>x<td>A very much wider cell than before</tr>';
    await null;
    return [before, cells.map(probe.box)];
  });
  expect(after).toEqual(near(before));
});

test('a row that was scrolled leaves so, and one that is moved stays so', async ({ page, open }) => {
  const row = (id) => `<div id="${id}" style="height: 40px; overflow: auto"><p style="height: 900px"></p></div>`;
  await open(`<div ${ATTRIBUTES}>${items(row)}</div>`);
  const tops = await page.evaluate(async () => {
    const rows = [a, b];
    for (const row of rows) row.scrollTop = 300;
    await probe.settle();
    a.remove();
    list.append(b);
    await null;
    return rows.map(({ scrollTop }) => scrollTop);
  });
  expect(tops).toEqual([300, 300]);
});

for (const count of [2, 5]) {
  test(`of ${count} rows, one that leaves does not change how the first and the last are styled`, async ({
    page,
    open,
  }) => {
    await open(`<div ${ATTRIBUTES}>${'<p><b>x</b></p>'.repeat(count)}</div>`, {
      css: 'p { margin: 0 } p:not(:last-child) { margin-bottom: 16px } p:last-child b { padding: 3px } p:first-child { border-radius: 4px }',
    });
    const result = await page.evaluate(async () => {
      const look = (row) => [
        getComputedStyle(row).marginBottom,
        getComputedStyle(row).borderRadius,
        getComputedStyle(row.firstChild).padding,
      ];
      const looks = () => [...list.querySelectorAll(':scope > :not([inert])')].map(look);
      list.firstChild.remove();
      await null;
      const during = looks();
      probe.finish();
      await probe.settle();
      return [during, looks(), document.getAnimations().length, list.querySelectorAll('[style]').length];
    });
    expect(result).toEqual([result[1], result[1], 0, 0]);
  });
}

test('a leaving row keeps its id until a new row has it', async ({ page, open }) => {
  await open(LAYOUTS.block, { css });
  const result = await page.evaluate(async () => {
    const old = a;
    old.remove();
    await probe.frame();
    const kept = document.getElementById('a') === old;
    const fresh = list.appendChild(Object.assign(document.createElement('div'), { id: 'a' }));
    await null;
    const yielded = document.getElementById('a') === fresh;
    probe.finish();
    await probe.settle();
    return [kept, yielded, old.id];
  });
  expect(result).toEqual([true, true, 'a']);
});

test('a row keeps a style with a variable in it', async ({ page, open }) => {
  const row = '<div id="a" style="margin: var(--gap); inset: var(--none);">a</div>';
  await open(`<div ${ATTRIBUTES} style="--gap: 9px">${row}<div>b</div></div>`);
  const result = await page.evaluate(async () => {
    const row = a;
    row.remove();
    await null;
    probe.finish();
    await probe.settle();
    list.append(row);
    await probe.settle();
    probe.finish();
    await probe.settle();
    return [row.outerHTML, getComputedStyle(row).marginTop];
  });
  expect(result).toEqual([row, '9px']);
});

test('a leaving row goes on when all the children are replaced again', async ({ page, open }) => {
  await open(LAYOUTS.block, { css });
  const result = await page.evaluate(async () => {
    const row = a;
    const before = probe.box(row);
    for (const html of ['<div>x</div>', '<div>y</div>']) ((list.innerHTML = html), await probe.frame());
    const during = [row.className, `${probe.box(row)}` === `${before}`];
    do (probe.finish(), await probe.settle());
    while (document.getAnimations().length);
    return [...during, list.innerHTML];
  });
  expect(result).toEqual(['xyz-out', true, '<div>y</div>']);
});
