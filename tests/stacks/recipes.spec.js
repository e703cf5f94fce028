// The recipes of docs/stacks.md, each on the real library.
import { expect, SCRIPT, SHEET, test } from '../support/test.js';

const SLOW = ':root { --xyz-motion: 20 }';
const PHRASE = 'xyz="fade ease-linear duration-30"';
const PAGES = '<link rel="stylesheet" href="/dist/xyz-pages.min.css">';

const STACKS = {
  Angular: ({ open }) =>
    open(`<html ${PHRASE}><main></main><script type="module" src="/.cache/stacks/angular.js"></script>`, {
      head: SHEET + PAGES,
      css: SLOW,
    }),
  Astro: async ({ page }) => {
    await page.goto('/.cache/stacks/astro/');
    await page.addStyleTag({ content: SLOW });
  },
  'htmx 2': ({ page }) => page.goto('/stack/htmx-2/home'),
  'htmx 4': ({ page }) => page.goto('/stack/htmx-4/home'),
  Turbo: ({ page }) => page.goto('/stack/turbo/home'),
};

/** The opacity of what plays a mode, a quarter of the way through. */
async function opacityOf(page, selector) {
  await page.waitForFunction((selector) => document.querySelector(selector)?.getAnimations().length, selector);
  return page.evaluate((selector) => {
    const element = document.querySelector(selector);
    const [animation] = element.getAnimations();
    animation.currentTime = animation.effect.getTiming().duration / 4;
    return probe.pose(element).opacity;
  }, selector);
}

const finish = (page) => page.evaluate(() => (probe.finish(), probe.settle()));

async function goToNext(page) {
  await page.getByText('Next').click();
  await expect(page.locator('h1')).toHaveText('Second page');
}

for (const [name, load] of Object.entries(STACKS)) {
  test(`${name}: shows and hides`, async ({ page, open }) => {
    await load({ page, open });
    await page.getByText('Toggle').click();
    expect(await opacityOf(page, '#note.xyz-in')).toBe(0.25);
    await finish(page);
    await page.getByText(name.startsWith('htmx') ? 'Saved' : 'Toggle').click();
    expect(await opacityOf(page, '#note.xyz-out')).toBe(0.75);
    await finish(page);
    await expect(page.locator('#note')).toBeHidden();
  });

  test(`${name}: a list changes`, async ({ page, open }) => {
    await load({ page, open });
    await page.getByText('Change').waitFor();
    await finish(page);
    await page.getByText('Change').click();
    expect([await opacityOf(page, 'li.xyz-in'), await opacityOf(page, 'li.xyz-out')]).toEqual([0.25, 0.75]);
    expect(await page.evaluate(() => [probe.texts('li.xyz-in'), probe.texts('li.xyz-out')])).toEqual([['d'], ['b']]);
    await finish(page);
    await expect.poll(() => page.evaluate(() => probe.texts('li').sort())).toEqual(['a', 'c', 'd']);
  });

  test(`${name}: a page change plays the root's phrase`, async ({ page, open }) => {
    await load({ page, open });
    await page.evaluate(() => {
      window.played = [];
      addEventListener('animationstart', ({ pseudoElement, animationName }) =>
        played.push(`${pseudoElement} ${animationName}`),
      );
    });
    await goToNext(page);
    await expect
      .poll(() => page.evaluate(() => played))
      .toEqual(
        expect.arrayContaining([
          '::view-transition-old(root) xyz-out-keyframes',
          '::view-transition-new(root) xyz-in-keyframes',
        ]),
      );
  });
}

test('Alpine: shows and hides', async ({ page, open }) => {
  await open(
    `<div x-data="{ isShown: false }"><button @click="isShown = !isShown">Toggle</button>
     <p id="note" x-show="isShown" x-transition:enter="xyz-in" x-transition:leave="xyz-out" xyz="fade duration-3">Saved</p></div>`,
    { head: `${SHEET}${SCRIPT}<script defer src="/node_modules/alpinejs/dist/cdn.min.js"></script>` },
  );
  await page.evaluate(() => {
    window.classes = new Set();
    new MutationObserver(() => probe.shown(note) && probe.names(note).forEach((name) => classes.add(name))).observe(
      note,
      { attributes: true },
    );
  });
  await page.getByText('Toggle').click();
  await page.waitForFunction(() => classes.size === 1 && !note.className);
  await expect(page.locator('#note')).toBeVisible();
  await page.getByText('Toggle').click();
  await expect(page.locator('#note')).toBeHidden();
  expect(await page.evaluate(() => [...classes])).toEqual(['xyz-in-keyframes', 'xyz-out-keyframes']);
});

test('Astro: a page that the router brings back is wired again', async ({ page }) => {
  await STACKS.Astro({ page });
  await goToNext(page);
  await finish(page);
  await page.evaluate(() => history.back());
  await expect(page.locator('#far')).toHaveAttribute('data-xyz-waiting');
  await page.evaluate(() => far.scrollIntoView());
  await expect(page.locator('#far')).not.toHaveAttribute('data-xyz-waiting');
});

for (const name of ['htmx 2', 'htmx 4', 'Turbo']) {
  test(`${name}: the copy for Back holds nothing that waits or plays`, async ({ page }) => {
    await STACKS[name]({ page });
    await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement('i'), { id: 'onlyInTheCopy' }));
      XYZ.leave('#leaving');
      XYZ.enter('#entering');
      XYZ.swap('#from', '#to', { mode: 'out-in' });
      XYZ.reveal('#farther');
      b.remove();
    });
    await page.getByText('Next').dispatchEvent('click');
    await expect(page.locator('h1')).toHaveText('Second page');
    await finish(page);
    await page.evaluate(() => history.back());
    await expect(page.locator('#onlyInTheCopy')).toBeAttached();
    await expect(page.locator('#far')).toHaveAttribute('data-xyz-waiting');
    expect(
      await page.evaluate(() => ({
        shown: ['leaving', 'entering', 'from', 'to'].filter((id) => probe.shown(document.getElementById(id))),
        rows: list.outerHTML,
        stuck: [...document.querySelectorAll('.xyz-in, .xyz-out, [inert], #farther[data-xyz-waiting]')].map(
          ({ id }) => id,
        ),
      })),
    ).toEqual({
      shown: ['entering', 'to'],
      rows: '<ul id="list" data-xyz-group=""><li>a</li><li>c</li></ul>',
      stuck: [],
    });
  });
}

test('Turbo: an exit that a page plays before the next is rendered is no part of the copy', async ({ page }) => {
  await STACKS.Turbo({ page });
  await page.evaluate(() => {
    const playExit = async (event) => {
      event.preventDefault();
      await XYZ.leave('#list', { duration: 100 });
      event.detail.resume();
    };
    addEventListener('turbo:before-render', playExit, { once: true });
  });
  await goToNext(page);
  await finish(page);
  await page.evaluate(() => history.back());
  await expect(page.locator('#list')).toBeVisible();
  await expect(page.locator('.xyz-out')).toHaveCount(0);
});
