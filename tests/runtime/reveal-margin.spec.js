import { expect, test } from '../support/test.js';

const GAP = '<div style="height: 2000px"></div>';
const css = 'body, p { margin: 0 } p { height: 100px }';

/** The box's opacity at rest, after scrolling so that its top is this far down the 600 px window. */
const opacityAt = (page, top) =>
  page.evaluate(async (top) => {
    scrollTo(0, 2000 - top);
    for (let round = 0; round < 2; round++) (await probe.settle(), probe.finish());
    await probe.frame();
    return probe.pose(box).opacity;
  }, top);

for (const [outer, own, early, late] of [
  ['', 'data-xyz-reveal-margin="0 0 -200px"', 410, 390],
  ['data-xyz-reveal-margin="-25%"', '', 460, 440],
  ['data-xyz-reveal-threshold="0.1"', 'data-xyz-reveal-threshold=".5"', 560, 540],
]) {
  test(`markup sets when it arrives: ${outer} ${own}`, async ({ page, open }) => {
    await open(`<main ${outer}>${GAP}<p id="box" data-xyz-reveal ${own} xyz="fade">x</p>${GAP}</main>`, { css });
    expect([await opacityAt(page, early), await opacityAt(page, late)]).toEqual([0, 1]);
  });
}

test('a wrong setting is reported, and the element still arrives', async ({ page, open, errors }) => {
  await open('<p id="box" data-xyz-reveal data-xyz-reveal-margin="2rem" data-xyz-reveal-threshold="50">x</p>');
  expect(await opacityAt(page, 2000)).toBe(1);
  expect(errors.splice(0).join()).toMatch(/bad data-xyz-reveal-margin.*bad data-xyz-reveal-threshold/);
});

for (const value of ['', 'repeat', 'mirror']) {
  test(`the last element of a page arrives whatever the margin, and stays ${value}`, async ({ page, open }) => {
    await open(`${GAP}<p id="box" data-xyz-reveal="${value}" data-xyz-reveal-margin="-40%" xyz="fade">x</p>`, { css });
    const seen = [];
    for (const top of [700, 500, 520]) seen.push(await opacityAt(page, top));
    expect(seen).toEqual([0, 1, 1]);
  });
}

test('so does one that becomes the last when the page shrinks', async ({ page, open }) => {
  await open(`${GAP}<p id="box" data-xyz-reveal data-xyz-reveal-margin="-40% 0" xyz="fade">x</p>${GAP}`, { css });
  expect(await opacityAt(page, 500)).toBe(0);
  await page.evaluate(() => box.nextSibling.remove());
  expect(await opacityAt(page, 500)).toBe(1);
});

test('mirror plays the exit at both edges, keeps its place, and does not flicker on the line', async ({
  page,
  open,
}) => {
  await open(`${GAP}<p id="box" data-xyz-reveal="mirror" xyz="fade down-100%">x</p>${GAP}`, { css });
  await page.evaluate(() => {
    window.modes = [];
    box.addEventListener('xyz:start', ({ detail }) => modes.push(detail.mode));
  });
  const seen = [];
  for (const top of [520, 505, 515, 505, 515, 560, 300, -60]) seen.push(await opacityAt(page, top));
  expect(seen).toEqual([0, 1, 1, 1, 1, 0, 1, 0]);
  expect(await page.evaluate(() => [modes, box.offsetHeight])).toEqual([['appear', 'out', 'appear', 'out'], 100]);
});

test('a fixed element outside its margin arrives', async ({ page, open }) => {
  await open(
    `${GAP}<div style="position: fixed; bottom: 0"><p id="box" data-xyz-reveal data-xyz-reveal-margin="0 0 -120px" xyz="fade">x</p></div>`,
    { css },
  );
  expect(await opacityAt(page, 2000)).toBe(1);
});
