import { expect, reducedMotionTest, SHEET, test, TRIGGERS } from '../support/test.js';

const head = SHEET;

for (const [tag, show, close, head] of [
  ['dialog', 'showModal', 'close', SHEET],
  ['div popover', 'showPopover', 'hidePopover', SHEET],
  ['dialog role="dialog"', 'showModal', 'close', SHEET + TRIGGERS],
]) {
  test(`xyz-auto plays a ${tag} open and shut with no script${head === SHEET ? '' : ', beside the add-on sheet'}`, async ({
    page,
    open,
  }) => {
    await open(
      `<${tag} id="box" class="xyz-auto" xyz="fade in-up-2 out-down-4 ease-linear duration-10"><p id="part" class="xyz-nested">x</p>`,
      { head },
    );
    const look = (call) =>
      page.evaluate((call) => {
        box[call]();
        probe.seek(250);
        return (
          probe.shown(box) && [
            probe.pose(box).opacity,
            probe.pose(box).y,
            probe.pose(part).opacity,
            +getComputedStyle(box, '::backdrop').opacity,
          ]
        );
      }, call);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
    expect(await look(show)).toEqual([0.25, -15, 0.25, 0.25]);
    await page.evaluate(() => probe.finish());

    const animatesClosing = await page.evaluate(() => CSS.supports('overlay: auto'));
    expect(await look(close)).toEqual(animatesClosing && [0.75, 10, 0.75, 0.75]);
    expect(await page.evaluate(() => (probe.finish(), probe.shown(box)))).toBe(false);
  });
}

const STORY =
  '<div style="height: 1000px"></div><div id="box" class="xyz-scroll" xyz="fade ease-linear"><p id="part" class="xyz-nested">x</p></div>';
const css = 'body, p { margin: 0 } #box { height: 200px }';
const opacitiesAt = (page, ...tops) =>
  page.evaluate(async (tops) => {
    const seen = [];
    for (const top of tops)
      (scrollTo(0, top), await probe.settle(), seen.push([probe.pose(box).opacity, probe.pose(part).opacity]));
    return seen;
  }, tops);

test('xyz-scroll follows the scroll position, or is simply visible', async ({ page, open }) => {
  await open(STORY, { head, css });
  const supported = await page.evaluate(() => CSS.supports('animation-timeline: view()'));
  expect(await opacitiesAt(page, 0, 450, 9999, 500)).toEqual(
    (supported ? [0, 0.25, 1, 0.5] : [1, 1, 1, 1]).map((value) => [value, value]),
  );
});

test('xyz-scroll is visible on a page too short to scroll', async ({ page, open }) => {
  await open(STORY.replace('1000px', '0'), { head, css });
  expect(await opacitiesAt(page, 0)).toEqual([[1, 1]]);
});

reducedMotionTest('under reduced motion, xyz-scroll is visible throughout', async ({ page, open }) => {
  await open(STORY, { head, css });
  expect(await opacitiesAt(page, 410, 500)).toEqual([
    [1, 1],
    [1, 1],
  ]);
});
