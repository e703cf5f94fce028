import { expect, test } from '../support/test.js';

const LINEAR = 'ease-linear duration-10';

test('a phrase without the new words animates only opacity and transform', async ({ page, open }) => {
  await open('<div xyz="blur expand-height keep-transform"><p id="box" class="xyz-in" xyz="fade small up">x</p></div>');
  const result = await page.evaluate(() => {
    const frames = box.getAnimations().flatMap(({ effect }) => effect.getKeyframes());
    const properties = new Set(frames.flatMap(Object.keys).filter((key) => !/offset|easing|composite/i.test(key)));
    return [
      probe.names(box),
      [...properties].sort(),
      getComputedStyle(box).animationComposition,
      getComputedStyle(box).filter,
    ];
  });
  expect(result).toEqual([['xyz-in-keyframes'], ['opacity', 'transform'], 'replace', 'none']);
});

for (const [mode, phrase, style, filter] of [
  ['in', 'blur', '', 'blur(6px) grayscale(0)'],
  ['in', 'blur-5 grayscale', '', 'blur(15px) grayscale(0.75)'],
  ['out', 'blur-1 out-blur-4', '', 'blur(4px) grayscale(0)'],
  ['appear', 'appear-grayscale in-blur', '', 'blur(0px) grayscale(0.75)'],
  ['in', 'blur', '--xyz-in-blur: 40px', 'blur(30px) grayscale(0)'],
  ['in', 'blur', 'filter: sepia(1)', 'sepia(1) blur(6px) grayscale(0)'],
]) {
  test(`xyz-${mode} with "${phrase}" and "${style}" filters`, async ({ page, open }) => {
    await open(`<p id="box" class="xyz-${mode}" xyz="${phrase} ${LINEAR}" style="${style}">x</p>`);
    expect(await page.evaluate(() => (probe.seek(250), getComputedStyle(box).filter))).toBe(filter);
  });
}

test("the new words compose with each other and with a user's keyframes", async ({ page, open, browserName }) => {
  await open(`<p id="box" xyz="fade-50% up-2 blur expand-height keep-transform ${LINEAR}">x</p>`, {
    css: 'p { --xyz-keyframes: indent; height: 80px; opacity: 0.9; text-indent: 10px; transform: translateX(7px) } @keyframes indent { from { text-indent: 50px } }',
  });
  const result = await page.evaluate(() => {
    XYZ.enter(box);
    probe.seek(500);
    const { filter, height, textIndent } = getComputedStyle(box);
    return [probe.pose(box), filter, height, textIndent];
  });
  // WebKit blends the element's own transform in, as if there were no `keep-transform`.
  const x = browserName === 'webkit' ? 3.5 : 7;
  expect(result).toEqual([{ opacity: 0.7, x, y: -10, scale: 1 }, 'blur(4px) grayscale(0)', '40px', '30px']);
});

test('with keep-transform, the centre of a translated dialog never moves', async ({ page, open, browserName }) => {
  test.skip(browserName === 'webkit', 'It merges the two keyframes, whose composition must differ.');
  await open(`<div id="box" xyz="fade small keep-transform ${LINEAR}">x</div>`, {
    css: '#box { position: fixed; top: 50%; left: 50%; width: 200px; height: 96px; transform: translate(-50%, -50%) }',
  });
  const seen = await page.evaluate(() => {
    const look = () =>
      (([x, y, width, height]) => [x + width / 2, y + height / 2, width, probe.pose(box).opacity])(probe.box(box));
    XYZ.enter(box);
    const entering = [0, 999.99, 500].map((ms) => (probe.seek(ms), look()));
    XYZ.leave(box);
    return [...entering, look()];
  });
  expect(seen).toEqual([
    [400, 300, 100, 0],
    [400, 300, 200, 1],
    [400, 300, 150, 0.5],
    [400, 300, 150, 0.5],
  ]);
});

for (const [count, steps] of [
  [5, [2, 1, 0, 1, 2]],
  [4, [1, 0, 0, 1]],
  [45, Array.from({ length: 45 }, (_, index) => Math.abs(index - 22))],
]) {
  test(`stagger-center spreads from the middle of ${count}`, async ({ page, open }) => {
    await open(
      `<ul xyz="stagger-center">${'<li></li>'.repeat(count)}</ul><div xyz="stagger-center stagger-1">${'<p></p>'.repeat(count)}</div>`,
    );
    expect(await page.evaluate(() => (XYZ.enter('li, p'), [probe.delays('li'), probe.delays('p')]))).toEqual(
      [250, 100].map((pace) => steps.map((step) => step * pace)),
    );
  });
}

test('expand-height runs to and from the natural size, and turns around', async ({ page, open }) => {
  const body = `<div id="panel" xyz="expand-height ${LINEAR}" hidden=""><p>x</p></div><footer id="below">x</footer>`;
  await open(body, {
    css: 'body { margin: 0 } #panel { padding: 10px; margin: 0 0 8px; border: 2px solid } p { height: 48px; margin: 10px }',
  });
  const result = await page.evaluate(async () => {
    const tops = (...times) => times.map((ms) => (probe.seek(ms), probe.box(below)[1]));
    XYZ.enter(panel);
    const opening = tops(0, 1000, 500);
    XYZ.leave(panel);
    const turned = probe.box(below)[1];
    const done = XYZ.enter(panel);
    probe.finish();
    await done;
    const open = probe.box(below)[1];
    const closed = XYZ.leave(panel);
    const closing = tops(0, 500, 1000);
    probe.finish();
    await closed;
    return [opening, turned, open, closing, document.body.innerHTML];
  });
  expect(result).toEqual([[0, 100, 50], 50, 100, [100, 50, 0], body]);
});

test('expand-width runs from a size that the user sets', async ({ page, open }) => {
  await open(
    `<div style="display: flex"><div id="panel" xyz="expand-width ${LINEAR}" style="--xyz-expand-width: 20px"><p style="width: 120px">x</p></div></div>`,
  );
  expect(
    await page.evaluate(() => (XYZ.enter(panel), [0, 500, 999.99].map((ms) => (probe.seek(ms), probe.box(panel)[2])))),
  ).toEqual([20, 70, 120]);
});
