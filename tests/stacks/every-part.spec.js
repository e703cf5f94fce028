import { expect, test } from '../support/test.js';
import { isSeenPlaying, openPart } from './every-part.js';

const COMMON = ['collapsible', 'dialog', 'popover', 'menu', 'select', 'tabs'];
const MOST = [...COMMON, 'accordion', 'context menu', 'hover card', 'tooltip'];
const VIEWPORT = ['navigation in a viewport', 'navigation viewport'];
const LIKE_RADIX = [...MOST, ...VIEWPORT, 'alert dialog', 'menubar', 'navigation', 'navigation indicator'];

const PARTS = {
  radix: [...LIKE_RADIX, 'checkbox', 'toast'],
  reka: [...LIKE_RADIX, 'checkbox', 'toast', 'combobox'],
  bits: [...LIKE_RADIX, 'combobox'],
  'base-ui': [...MOST, ...VIEWPORT, 'alert dialog', 'drawer', 'combobox', 'checkbox', 'toast'],
  'react-aria': [...COMMON, 'tooltip', 'combobox', 'toast'],
  'headless-ui': [...COMMON, 'combobox'],
  ark: [...MOST, 'drawer', 'combobox', 'checkbox', 'navigation', 'toast'],
};

/** As the table of docs/headless.md says, these go at once, and so does every tab panel. */
const WITHOUT_EXIT = ['react-aria toast', 'ark checkbox', 'bits navigation in a viewport'];

/** In the other browser, the parts that needed rules of their own. */
const SPECIAL = /tabs|toast|in a viewport/;

const finish = (page) => page.evaluate(() => (probe.finish(), probe.settle()));
const isSeen = (selector) =>
  document.querySelector(selector)?.checkVisibility({ visibilityProperty: true, opacityProperty: true }) ?? false;

for (const [library, names] of Object.entries(PARTS)) {
  test(`${library}: every part that opens, closes or switches plays`, async ({ page, open, browserName }) => {
    for (const name of names.filter((name) => browserName === 'chromium' || SPECIAL.test(name))) {
      const close = await openPart({ page, open }, library, name);
      expect(await page.evaluate(isSeenPlaying, 'in'), `${name} enters`).toBe(true);
      expect(await page.evaluate(isSeen, '[data-test=old]'), 'an old panel would push the new one').toBe(false);
      await finish(page);
      await close();
      const hasExit = name !== 'tabs' && !WITHOUT_EXIT.includes(`${library} ${name}`);
      expect(await page.evaluate(isSeenPlaying, 'out'), `${name} leaves`).toBe(hasExit);
      await finish(page);
      await expect.poll(() => page.evaluate(isSeen, '[data-test=content]'), `${name} has gone`).toBe(false);
    }
  });
}

const FOLLOWS_POINTER = {
  transform: '[data-swipe=move] { transform: translateX(var(--radix-toast-swipe-move-x)) }',
  'transform, also once let go': `[data-swipe=move] { transform: translateX(var(--radix-toast-swipe-move-x)) }
    [data-swipe=end] { transform: translateX(var(--radix-toast-swipe-end-x)) }`,
  'translate, also once let go': `[data-swipe=move] { translate: var(--radix-toast-swipe-move-x) }
    [data-swipe=end] { translate: var(--radix-toast-swipe-end-x) }`,
};

for (const [how, content] of Object.entries(FOLLOWS_POINTER)) {
  test(`a swiped Radix toast that follows the pointer by ${how} leaves from where it was let go`, async ({
    page,
    open,
  }) => {
    await openPart({ page, open }, 'radix', 'toast');
    await page.addStyleTag({ content });
    await page.evaluate(isSeenPlaying, 'in');
    await finish(page);
    const toast = page.locator('[data-test=content]');
    const { x, y } = await toast.boundingBox();
    await page.mouse.move(x + 50, y + 5);
    await page.mouse.down();
    await page.mouse.move(x + 170, y + 5, { steps: 6 });
    await page.mouse.up();
    expect(await page.evaluate(isSeenPlaying, 'out')).toBe(true);
    expect((await toast.boundingBox()).x - x).toBeCloseTo(120, 0);
  });
}
