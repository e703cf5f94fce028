import { chromium } from '@playwright/test';
import { BOTH_SHEETS, onDemand } from '../support/sheets.js';
import { DEV_SCRIPT, expect, reducedMotionTest, SHEET, test as base } from '../support/test.js';

/** Without a screen, Firefox reports that nothing can hover. */
const withMouse = (test) =>
  test.extend({
    launchOptions: [
      ({ launchOptions }, use) => {
        const mouse = { 'ui.primaryPointerCapabilities': 6, 'ui.allPointerCapabilities': 6 };
        return use({ ...launchOptions, firefoxUserPrefs: { ...launchOptions.firefoxUserPrefs, ...mouse } });
      },
      { scope: 'worker' },
    ],
  });
const test = withMouse(base);

const css = `body { margin: 100px } button, a, img, p { display: block; width: 200px; height: 100px; margin: 0 }`;
const REST = [100, 100, 200, 100];
const LIFTED = [100, 90, 200, 100];

/** Where `#box` is drawn once its transitions have ended. */
const boxOf = (page) => page.evaluate(async () => (await probe.frame(), probe.finish(), probe.box(box)));
const pointAt = (page, x = 200, y = 150) => page.mouse.move(x, y);
const pointAway = (page) => page.mouse.move(5, 5);

test.afterEach(({ page }) => pointAway(page));

for (const [sheet, headFor] of BOTH_SHEETS) {
  const show = async (open, html, more = '') => open(html, { head: await headFor(html + more), css: css + more });

  test(`${sheet}: a press adds to the hover pose, and wins where both set one thing`, async ({ page, open }) => {
    await show(open, '<button id="box" xyz="fade up hover-up-1 hover-big-4 press-small-4">x</button>');
    const boxes = [await boxOf(page)];
    for (const act of [() => pointAt(page), () => page.mouse.down(), () => page.mouse.up(), () => pointAway(page)]) {
      await act();
      boxes.push(await boxOf(page));
    }
    expect(boxes).toEqual([REST, [90, 85, 220, 110], [110, 95, 180, 90], [90, 85, 220, 110], REST]);
  });

  test(`${sheet}: at rest the element is no containing block, and has no transform`, async ({ page, open }) => {
    await show(
      open,
      '<p id="box" xyz="hover-up-1 hover-big-1 hover-rotate-left-1"><a id="pin"></a></p>',
      '#pin { position: fixed; inset: 400px 0 }',
    );
    await pointAt(page);
    await boxOf(page);
    await pointAway(page);
    await boxOf(page);
    expect(await page.evaluate(() => probe.box(pin))).toEqual([0, 400, 200, 100]);
  });

  test(`${sheet}: keyboard focus counts as hover, and a disabled control does not react`, async ({ page, open }) => {
    for (const [attribute, expected] of [
      ['', LIFTED],
      ['aria-disabled="true"', REST],
      ['disabled', REST],
    ]) {
      await show(open, `<button id="box" ${attribute} xyz="hover-up-1 press-small-4">x</button><input>`);
      await page.keyboard.press('Tab');
      expect(await boxOf(page), attribute).toEqual(expected);
      await pointAt(page);
      if (attribute) await page.mouse.down();
      expect(await boxOf(page), attribute).toEqual(expected);
      if (attribute) await page.mouse.up();
      await pointAway(page);
    }
  });

  test(`${sheet}: leaving half way turns around from where it is`, async ({ page, open }) => {
    await show(open, '<p id="box" xyz="hover-right-2 hover-duration-10 hover-ease-linear"></p>');
    await page.evaluate(() =>
      box.addEventListener('transitionrun', () => {
        // Firefox turns a transition that was paused around from where it would be by now. So this one only crawls.
        Object.assign(box.getAnimations()[0], { playbackRate: 1e-4, currentTime: window.time ?? 500 });
      }),
    );
    await pointAt(page);
    await expect.poll(() => page.evaluate(() => probe.box(box)[0])).toBe(110);
    await page.evaluate(() => {
      window.time = 0;
      window.back = new Promise((resolve) => {
        const note = () =>
          resolve([probe.box(box)[0], Math.round(box.getAnimations()[0].effect.getTiming().duration / 10) * 10]);
        box.addEventListener('transitionrun', note);
      });
    });
    await pointAway(page);
    expect(await page.evaluate(() => window.back)).toEqual([110, 500]);
  });

  test(`${sheet}: the words are not inherited, and follow an xyz-hover ancestor`, async ({ page, open }) => {
    const card = (name) =>
      `<div class="${name}" xyz="hover-left-1" style="height: 300px"><p id="box" xyz="inherit hover-up-1"></p><a href="#">x</a></div>`;
    await show(open, card('plain'));
    await pointAt(page, 200, 350);
    expect(await boxOf(page)).toEqual([90, 100, 200, 100]);
    await pointAt(page);
    expect(await boxOf(page)).toEqual([90, 90, 200, 100]);

    await show(open, card('xyz-hover'));
    await pointAt(page, 200, 350);
    expect(await boxOf(page)).toEqual([90, 90, 200, 100]);
    await pointAway(page);
    await page.keyboard.press('Tab');
    expect(await boxOf(page)).toEqual(LIFTED);
  });

  test(`${sheet}: it adds to an entrance that is playing, and to the element's own transform`, async ({
    page,
    open,
  }) => {
    await show(
      open,
      '<p id="box" class="xyz-in xyz-paused" xyz="right-4 ease-linear hover-up-1 hover-fade-50%" style="--xyz-start-offset: 0.5"></p>',
      '#box { transform: translateX(-20px) }',
    );
    await pointAt(page);
    await expect.poll(() => page.evaluate(() => probe.box(box))).toEqual([110, 90, 200, 100]);
    expect([await boxOf(page), await page.evaluate(() => probe.pose(box).opacity)]).toEqual([[80, 90, 200, 100], 0.5]);
  });

  test(`${sheet}: the element's own transition wins, and can list ours`, async ({ page, open }) => {
    const transitions = [];
    for (const own of ['color 1s', 'color 1s, var(--xyz-hover-transition)']) {
      const html = '<p id="box" xyz="hover-up-1"></p>';
      const style = `@layer properties, utilities; @layer utilities { p { transition: ${own} } p:hover { color: red } }`;
      await open(html, { head: `<style>${style}</style>${await headFor(html + style)}`, css });
      await page.evaluate(() => {
        window.ran = [];
        box.addEventListener('transitionrun', ({ propertyName }) => window.ran.push(propertyName));
      });
      await pointAt(page);
      transitions.push(await page.evaluate(async () => (await probe.settle(), window.ran.sort())));
      await pointAway(page);
    }
    expect(transitions).toEqual([['color'], ['color', 'translate']]);
  });

  test(`${sheet}: it is quick by default, takes a spring's time, and follows --xyz-motion`, async ({ page, open }) => {
    const phrases = ['hover-up-1', 'hover-up-1 duration-30', 'hover-up-1 hover-ease-spring-wobbly', 'hover-up-1 still'];
    await show(open, phrases.map((phrase) => `<p xyz="${phrase}"></p>`).join(''));
    const times = await page.evaluate(() =>
      [...document.querySelectorAll('p')].map((each) => parseFloat(getComputedStyle(each).transitionDuration)),
    );
    expect([times[0], times[1], times[2] > 0.5, times[3]]).toEqual([0.2, 0.2, true, 0]);
  });

  reducedMotionTest(`${sheet}: under reduced motion the pose is taken at once`, async ({ page, open }) => {
    await show(open, '<button id="box" xyz="hover-up-1">x</button>');
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => [probe.box(box), box.getAnimations().length])).toEqual([LIFTED, 0]);
  });
}

test('a touch screen does not stay hovered after a tap', async ({ browserName, launchOptions, baseURL }) => {
  test.skip(browserName !== 'chromium', 'Only Chromium can emulate a touch screen.');
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage({ hasTouch: true, isMobile: true, baseURL });
  const html = `<!doctype html>${SHEET}<button id="box" xyz="hover-up-1 press-small-1 hover-duration-1">Buy</button>`;
  await page.goto(`/page?${new URLSearchParams({ html })}`);
  await page.tap('#box');
  const state = () =>
    page.evaluate(() => [box.matches(':hover'), getComputedStyle(box).translate, getComputedStyle(box).scale]);
  await expect.poll(state).toEqual([true, 'none', 'none']);
  await browser.close();
});

test('on demand, any pose word takes the same pose as it does in an entrance', async ({ page, open }) => {
  const words =
    'up-[3rem] left-50% end-2 wide-10 short-25% rotate-right-[33deg] flip-left-3 flip-up-25% skew-left-1 fade-30% blur-1 grayscale'.split(
      ' ',
    );
  const html = `<button class="xyz-hover">${words.map((word) => `<p xyz="hover-${word}"></p><p class="xyz-in xyz-paused" xyz="${word}"></p>`).join('')}</button>`;
  await open(html, { head: await onDemand(html), css: `${css} p { position: fixed; top: 0 }` });
  await page.keyboard.press('Tab');
  const looks = await page.evaluate(async () => {
    await probe.frame();
    for (const each of document.getAnimations()) if (each instanceof CSSTransition) each.finish();
    return [...document.querySelectorAll('p')].map((each) => [
      probe.box(each),
      probe.pose(each).opacity,
      getComputedStyle(each).filter,
    ]);
  });
  words.forEach((word, index) => expect(looks[index * 2], word).toEqual(looks[index * 2 + 1]));
});

test('the development script says when an own transition makes a hover jump', async ({ open, warnings }) => {
  await open('<p xyz="hover-up-1" style="transition: color 1s"></p><p xyz="hover-up-2"></p>', {
    head: SHEET + DEV_SCRIPT,
  });
  await expect.poll(() => warnings.map((text) => text.includes('var(--xyz-hover-transition)'))).toEqual([true]);
});
