import { expect, SHEET, test } from '../support/test.js';

const head = SHEET;
const TIMING = 'ease-linear duration-10';

for (const [place, markup] of Object.entries({
  'the details': `<details id="box" class="xyz-auto" xyz="fade ${TIMING}"><summary><b id="title" class="xyz-nested">Q</b></summary><p id="part" class="xyz-nested">A</p></details>`,
  'its content': `<details id="box" xyz="fade ${TIMING}"><summary><b id="title">Q</b></summary><p id="part" class="xyz-auto">A</p></details>`,
})) {
  test(`with xyz-auto on ${place}, the content plays and the summary stays`, async ({ page, open, browserName }) => {
    await open(markup, { head });
    test.skip(!(await page.evaluate(() => CSS.supports('selector(::details-content)'))));
    // Scripts cannot reach the animations of `::details-content`, so this looks at the first instant and at the end.
    const look = (isOpen) =>
      page.evaluate((isOpen) => {
        box.open = isOpen;
        const content = Number(getComputedStyle(box, '::details-content').opacity);
        return (
          probe.shown(part) && [
            ...[box, title, part].map((element) => probe.pose(element).opacity),
            content,
            ...probe.names(part),
          ]
        );
      }, isOpen);
    expect(await page.evaluate(() => probe.shown(part))).toBe(false);
    // Only Chromium reports the animated style of that pseudo-element.
    const content = place === 'the details' && browserName === 'chromium' ? 0 : 1;
    expect(await look(true)).toEqual([1, 1, 0, content, 'xyz-in-keyframes']);
    await expect(page.locator('#part')).toHaveCSS('opacity', '1');
    const holds = await page.evaluate(() => CSS.supports('overlay: auto'));
    const closing = await look(false);
    if (holds) expect(closing).toEqual([1, 1, 1, 1, 'xyz-out-keyframes']);
    await page.waitForFunction(() => !probe.shown(part));
    expect(await page.evaluate(() => probe.pose(title).opacity)).toBe(1);
  });
}

test('an open dialog keeps no transform, and lets what is in it leave', async ({ page, open }) => {
  await open(
    `<dialog id="box" class="xyz-auto" xyz="fade up ${TIMING}"><div id="card"><p id="part" class="xyz-nested">x</p></div></dialog>`,
    { head },
  );
  const seen = await page.evaluate(() => {
    box.showModal();
    probe.finish();
    const atRest = [box, part].map((element) => getComputedStyle(element).transform);
    card.className = 'xyz-out';
    return [atRest, probe.names(part)];
  });
  expect(seen).toEqual([['none', 'none'], ['xyz-out-keyframes']]);
});

test('what starts closed is never seen, and an exit that would loop ends', async ({ page, open }) => {
  await open(`<p id="box" class="xyz-auto" data-state="closed" xyz="up iterate-infinite ${TIMING}">x</p>`, { head });
  const seen = await page.evaluate(() =>
    ['closed', 'open', 'closed'].map((state) => {
      box.dataset.state = state;
      return [getComputedStyle(box).visibility, getComputedStyle(box).animationIterationCount];
    }),
  );
  expect(seen).toEqual([
    ['hidden', '1'],
    ['visible', 'infinite'],
    ['visible', '1'],
  ]);
});

test('anchor starts towards the anchor, and origin-anchor grows from there', async ({ page, open }) => {
  const cases = {
    '': [0, -20, '50px 0px'],
    'data-side="top"': [0, 20, '50px 40px'],
    'data-placement="left-start"': [20, 0, '100px 20px'],
    'data-anchor="right end"': [-20, 0, '0px 20px'],
    'data-side="inline-end"': [-20, 0, '0px 20px'],
    'data-side="inline-end" dir="rtl"': [20, 0, '100px 20px'],
    'data-side="bottom" style="--transform-origin: 3px 4px"': [0, -20, '3px 4px'],
  };
  const markup = Object.keys(cases).map((side) => `<p class="xyz-in" xyz="in-anchor-2 origin-anchor" ${side}></p>`);
  await open(markup.join(''), { head, css: 'p { width: 100px; height: 40px }' });
  const seen = await page.evaluate(() => {
    probe.seek(0);
    return [...document.querySelectorAll('p')].map((p) => [
      probe.pose(p).x,
      probe.pose(p).y,
      getComputedStyle(p).transformOrigin,
    ]);
  });
  expect(seen).toEqual(Object.values(cases));
});

test('`anchor` goes by the side of its own popup, not by that of a sidebar around it', async ({ page, open }) => {
  const box = (id) => `<p id="${id}" class="xyz-in" xyz="anchor-2 ease-linear duration-30">x</p>`;
  await open(
    `<aside data-side="left">${box('plain')}<div role="dialog" data-side="top">${box('inside')}</div></aside>`,
  );
  const poses = await page.evaluate(() => (probe.seek(0), [plain, inside].map(probe.pose)));
  expect(poses).toMatchObject([
    { x: 0, y: -20 },
    { x: 0, y: 20 },
  ]);
});
