import { expect, reducedMotionTest, test } from '../support/test.js';

const ALL_KINDS = ['popover', 'menu', 'tooltip', 'dialog', 'accordion'];
const LIBRARIES = {
  radix: ALL_KINDS,
  'base-ui': ALL_KINDS,
  'react-aria': ['popover', 'dialog'],
  'headless-ui': ['popover', 'dialog'],
  ark: ['popover', 'dialog'],
  reka: ['popover', 'dialog'],
  bits: ['popover', 'dialog'],
};

/** A phrase takes a minute, so only a test's own seeking moves it on. */
const MINUTE = 60_000;

const css = (top) => `
  :root { --xyz-motion: 60 }
  @media (prefers-reduced-motion) { :root { --xyz-motion: initial } }
  main { position: absolute; top: ${top}px; left: 350px }
  [data-test=part] { width: 120px; height: 80px; margin: 0 }
  [data-test=overlay] { position: fixed; inset: 0 }`;

/** Loads one component of one library, with no script of ours. */
async function load({ page, open }, library, kind, { side = 'bottom', top = 280 } = {}) {
  const sheet = library === 'react-aria' ? 'xyz-data' : 'xyz';
  await page.mouse.move(1, 1);
  await open(`<main></main><script type="module" src="/.cache/stacks/${library}.js"></script>`, {
    head: `<link rel="stylesheet" href="/dist/${sheet}.min.css">`,
    css: css(top),
    hash: `#${new URLSearchParams({ kind, side })}`,
  });
  const trigger = page.locator('[data-test=trigger]');
  const { x, y } = await trigger.boundingBox();
  const press = () => page.mouse.click(x + 8, y + 8);
  const dismiss = { dialog: () => page.keyboard.press('Escape'), tooltip: () => page.mouse.move(1, 1, { steps: 4 }) };
  return {
    show: kind === 'tooltip' ? () => page.mouse.move(x + 8, y + 8, { steps: 4 }) : press,
    hide: dismiss[kind] ?? (kind === 'menu' ? () => page.mouse.click(1, 1) : press),
  };
}

/** Waits for a mode to play, and looks a quarter of the way through. */
async function look(page, mode) {
  await page.waitForFunction((name) => {
    const content = document.querySelector('[data-test=content]');
    return content && probe.names(content).includes(name);
  }, `xyz-${mode}-keyframes`);
  return page.evaluate(async (time) => {
    await probe.settle();
    const [content, part, overlay] = ['content', 'part', 'overlay'].map((name) =>
      document.querySelector(`[data-test=${name}]`),
    );
    for (const animation of document.getAnimations()) animation.currentTime = time;
    const [originX, originY] = getComputedStyle(content).transformOrigin.split(' ').map(parseFloat);
    return {
      ...probe.pose(content),
      isSeen: content.checkVisibility({ visibilityProperty: true }),
      height: content.offsetHeight,
      origin: [originX / content.offsetWidth, originY / content.offsetHeight].map(
        (share) => Math.round(share * 2) / 2 + 0,
      ),
      part: probe.pose(part).opacity,
      overlay: overlay && probe.pose(overlay).opacity,
    };
  }, MINUTE / 4);
}

const isSeen = (page) =>
  page.evaluate(
    () => document.querySelector('[data-test=content]')?.checkVisibility({ visibilityProperty: true }) ?? false,
  );

const finish = (page) => page.evaluate(() => (probe.finish(), probe.settle()));

/** What is seen when `share` of the way from away to rest is done. */
function expected(kind, share) {
  if (kind.includes('accordion')) return { isSeen: true, height: 80 * share };
  const faded = { isSeen: true, opacity: share, part: share };
  return kind === 'dialog' ? { ...faded, overlay: share } : { ...faded, y: -20 * (1 - share), origin: [0.5, 0] };
}

for (const [library, kinds] of Object.entries(LIBRARIES)) {
  const kept = kinds === ALL_KINDS ? ['kept popover', 'kept accordion'] : [];

  for (const kind of [...kinds, ...kept]) {
    test(`${library}: a ${kind} plays in, rests, and plays out before it goes`, async ({ page, open, browserName }) => {
      const complaints = [];
      page.on('console', (message) => /Base UI:/.test(message.text()) && complaints.push(message.text()));
      const { show, hide } = await load({ page, open }, library, kind);
      expect(await isSeen(page), 'closed at first').toBe(false);
      expect(await page.evaluate(() => document.querySelector('main').offsetHeight)).toBeLessThan(40);

      await show();
      // Radix goes by what it measured while that part was closed.
      const isUnmeasured = browserName === 'firefox' && library === 'radix' && kind === 'kept accordion';
      expect(await look(page, 'in')).toMatchObject(expected(kind, isUnmeasured ? 0 : 0.25));
      await finish(page);
      await expect(page.locator('[data-test=content]')).toHaveCSS('transform', 'none');
      await expect(page.locator('[data-test=part]')).toHaveCSS('transform', 'none');

      await hide();
      expect(await look(page, 'out')).toMatchObject(expected(kind, 0.75));
      const flashes = await page.evaluate(async () => {
        const content = document.querySelector('[data-test=content]');
        probe.finish();
        const isBack = () =>
          content.checkVisibility({ visibilityProperty: true, opacityProperty: true }) && content.offsetHeight > 0;
        return (await probe.sample(probe.settle().then(probe.settle), isBack)).filter(Boolean).length;
      });
      expect(flashes).toBe(0);
      await expect.poll(() => isSeen(page)).toBe(false);
      expect(complaints).toEqual([]);
    });
  }

  test(`${library}: a popover comes from its anchor on any side, also after a flip`, async ({ page, open }) => {
    for (const [place, pose] of [
      [{ side: 'top' }, { x: 0, y: 15, origin: [0.5, 1] }],
      [{ side: 'left' }, { x: 15, y: 0, origin: [1, 0.5] }],
      [{ side: 'right' }, { x: -15, y: 0, origin: [0, 0.5] }],
      [
        { side: 'bottom', top: 560 },
        { x: 0, y: 15, origin: [0.5, 1] },
      ],
    ]) {
      await page.goto('about:blank');
      const { show } = await load({ page, open }, library, 'popover', place);
      await show();
      expect(await look(page, 'in'), JSON.stringify(place)).toMatchObject(pose);
    }
  });

  test(`${library}: reopening in mid-exit ends open`, async ({ page, open }) => {
    const { show, hide } = await load({ page, open }, library, 'popover');
    await show();
    await look(page, 'in');
    await finish(page);
    await hide();
    await look(page, 'out');
    await page.locator('[data-test=trigger]').evaluate((trigger) => trigger.click());
    await page.waitForFunction(
      () => !document.getAnimations().some(({ animationName }) => animationName?.includes('out')),
    );
    await finish(page);
    await finish(page);
    expect(await isSeen(page)).toBe(true);
    await expect(page.locator('[data-test=content]')).toHaveCSS('opacity', '1');
  });

  reducedMotionTest(`${library}: under reduced motion everything still closes`, async ({ page, open }) => {
    for (const kind of kinds) {
      await page.goto('about:blank');
      const { show, hide } = await load({ page, open }, library, kind);
      await show();
      await expect.poll(() => isSeen(page), kind).toBe(true);
      await page.evaluate(() => probe.settle());
      await hide();
      await expect(page.locator('[data-test=content]:not([hidden])'), kind).toHaveCount(0);
    }
  });
}

test('base-ui: what it marks as instant takes no time', async ({ page, open }) => {
  await load({ page, open }, 'base-ui', 'tooltip');
  await page.keyboard.press('Tab');
  await expect(page.locator('[data-test=content][data-instant]')).toHaveCSS('opacity', '1');
  await expect(page.locator('[data-test=part]')).toHaveCSS('opacity', '1');
});
