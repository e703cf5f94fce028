import fc from 'fast-check';
import { expect, test } from '../../support/test.js';
import { SLIDE, QUICK, start } from './harness.js';

for (const router of ['router-6', 'router-7']) {
  test(`${router}: load, click, Back, Forward are still, forward, reversed, forward, each page on its own route`, async ({
    page,
  }) => {
    await start(page, { link: SLIDE }, router);
    const seen = await page.evaluate(async () => {
      const seen = [document.getAnimations().length];
      for (const [go, order] of [
        [() => to_b.click(), 'ab'],
        [() => history.back(), 'ba'],
        [() => history.forward(), 'ab'],
      ]) {
        go();
        await until(() => pages() === order);
        probe.seek(1500);
        seen.push(
          [...order].map((id) => [
            window[id].dataset.route,
            probe.pose(wrapper(id)).x,
            probe.pose(window[id].querySelector('aside')).x,
            wrapper(id).inert,
          ]),
        );
        probe.finish();
        await arrived();
      }
      return [
        ...seen,
        document.activeElement.outerHTML.replace(/ .*>(\w)/, '>$1'),
        wrapper('b').style.cssText,
        to_b.className,
      ];
    });
    const forward = [
      ['/a', -20, -20, true],
      ['/b', 10, 10, false],
    ];
    expect(seen).toEqual([
      0,
      forward,
      [
        ['/b', 10, 10, true],
        ['/a', -20, -20, false],
      ],
      forward,
      '<h1>b</h1>',
      'grid-area: 1 / 1; min-width: 0px;',
      'here',
    ]);
  });

  test(`${router}: after any clicks, Back and Forward, one page matches the URL and no entry is doubled`, async ({
    page,
  }) => {
    const step = fc.record({
      go: fc.constantFrom('to_a', 'to_b', 'to_c', 'double', 'back', 'forward'),
      gap: fc.constantFrom(0, 20, 60, 150),
    });
    for (const [seed, options] of [
      [1, { link: QUICK }],
      [2, {}],
      [3, { link: { exit: { delay: 0.03, length: 0.05 }, entry: { delay: 0.08, length: 0.05 } } }],
      [4, { link: QUICK, single: true }],
    ]) {
      await start(page, options, router);
      const result = await page.evaluate(
        async (steps) => {
          const first = navigation.currentEntry.index;
          for (const { go, gap } of steps) {
            if (go === 'back' || go === 'forward') {
              const index = navigation.currentEntry.index + (go === 'back' ? -1 : 1);
              if (index >= first && navigation.entries()[index]?.sameDocument)
                await new Promise((resolve) => (addEventListener('popstate', resolve), history[go]()));
            } else for (const link of go === 'double' ? [to_b, to_b] : [window[go]]) link.click();
            await probe.sleep(gap);
          }
          await probe.sleep(300);
          await arrived();
          const urls = navigation
            .entries()
            .slice(first)
            .map(({ url }) => url);
          const node = wrapper(pages());
          return [
            urls.filter((url, index) => url === urls[index - 1]),
            node.inert,
            node.checkVisibility({ opacityProperty: true, visibilityProperty: true }),
          ];
        },
        fc.sample(step, { seed, numRuns: Number(process.env.XYZ_RUNS ?? 20) }),
      );
      expect(result, `seed ${seed}`).toEqual([[], false, true]);
    }
  });
}

test('a swipe back that the browser has animated is not animated again', async ({ page }) => {
  await start(page, { link: QUICK });
  const starts = await page.evaluate(async () => {
    to_b.click();
    await arrived('b');
    let starts = 0;
    addEventListener('xyz:start', () => starts++);
    Object.defineProperty(PopStateEvent.prototype, 'hasUAVisualTransition', { value: true });
    history.back();
    await arrived('a');
    return starts;
  });
  expect(starts).toBe(0);
});

test('Back works on a page that declares a global named navigation', async ({ page }) => {
  await page.goto('/router-7/a');
  await page.addScriptTag({ content: 'var navigation = ["home", "about"]' });
  const scroll = await page.evaluate(async (link) => {
    setUp({ link });
    scrollTo(0, 900);
    to_b.click();
    await arrived('b');
    history.back();
    await arrived('a');
    return scrollY;
  }, QUICK);
  expect(scroll).toBe(900);
});

test("with replayTriggers off, Back plays the provider's effect and calls no trigger", async ({ page }) => {
  await start(page);
  const counts = await page.evaluate(async () => {
    const counts = [];
    for (const replayTriggers of [undefined, false]) {
      let count = 0;
      setUp({ provider: { replayTriggers }, link: { exit: { trigger: () => count++ }, entry: { length: 0 } } });
      to_b.click();
      await arrived('b');
      history.back();
      await arrived('a');
      counts.push(count);
    }
    return counts;
  });
  expect(counts).toEqual([2, 1]);
});
