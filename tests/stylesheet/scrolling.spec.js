import { BOTH_SHEETS } from '../support/sheets.js';
import { expect, reducedMotionTest, test } from '../support/test.js';

const css = `body { margin: 0; padding: 1000px 0 } p { height: 100px; margin: 0 }
  #bar { position: fixed; inset: 0 auto auto 0; width: 400px; height: 4px }`;
const html = `<div id="bar" class="xyz-scroll-page" xyz="narrow-100% origin-left"></div>
  <p id="layer" class="xyz-parallax" xyz="down-4 ease-in"><i id="part" class="xyz-nested" xyz="left-2"></i></p>
  <p id="whole" class="xyz-scroll-page" xyz="right-4"></p>`;

/** The page scrolls by 1,600 px. The layer enters at 400, is in the middle at 750, and has left at 1,100. */
const TOPS = [400, 575, 750, 1100, 1600];

const scrollThrough = (page) =>
  page.evaluate(async (tops) => {
    const seen = { bar: [], layer: [], part: [], whole: [] };
    for (const top of tops) {
      scrollTo(0, top);
      await probe.settle();
      seen.bar.push(probe.box(bar)[2]);
      seen.layer.push(Math.round(probe.pose(layer).y) + 0);
      seen.part.push(Math.round(probe.pose(part).x) + 0);
      seen.whole.push(Math.round(probe.pose(whole).x) + 0);
    }
    return seen;
  }, TOPS);

const isSupported = (page) => page.evaluate(() => CSS.supports('animation-timeline: view()'));

const RESTING = TOPS.map(() => 0);
const PROGRESS = TOPS.map((top) => Math.round(top / 4));

for (const [sheet, headFor] of BOTH_SHEETS) {
  test(`${sheet}: the scroll position drives a progress bar and parallax, or else the content rests and the bar is empty`, async ({
    page,
    open,
  }) => {
    await open(html, { head: await headFor(html), css });
    expect(await scrollThrough(page)).toEqual(
      (await isSupported(page))
        ? { bar: PROGRESS, layer: [40, 20, 0, -40, -40], part: [-20, -10, 0, 20, 20], whole: [30, 26, 21, 13, 0] }
        : { bar: RESTING, layer: RESTING, part: RESTING, whole: RESTING },
    );
  });

  reducedMotionTest(
    `${sheet}: under reduced motion the content rests, and the bar is never wrong`,
    async ({ page, open }) => {
      await open(html, { head: await headFor(html), css });
      const bar = (await isSupported(page)) ? PROGRESS : RESTING;
      expect(await scrollThrough(page)).toEqual({ bar, layer: RESTING, part: RESTING, whole: RESTING });
    },
  );
}
