import fc from 'fast-check';
import { expect } from '../../support/test.js';
import { test, act, click, arrival, begin, expectAtRest } from './harness.js';

test('load, click, Back, Forward: still, forward, reversed, forward', async ({ page }) => {
  const hasSnapshots = await begin(page);
  const moved = (old, fresh) => (hasSnapshots ? { old, new: fresh } : { new: fresh });
  for (const [go, name, expected] of [
    [
      () => click(page, 'href="b" data-xyz-exit="left-4 ease-linear" data-xyz-entry="right-1 ease-linear"'),
      'b',
      moved(-20, 5),
    ],
    [() => act(page, () => history.back()), 'a', moved(5, -20)],
    [() => act(page, () => history.forward()), 'b', moved(-20, 5)],
    [() => click(page, 'href="c"'), 'c', moved(-10, 20)],
    [() => act(page, () => history.back()), 'b', moved(20, -10)],
    [() => act(page, () => XYZPages.navigate('a', { entry: 'right-2 ease-linear' })), 'a', moved(-10, 10)],
    [() => click(page, 'href="c" data-xyz-preset="none"'), 'c', 'still'],
  ]) {
    await page.evaluate(() => (window.arrival = undefined));
    await go();
    expect(await arrival(page, name)).toEqual(expected);
    await expectAtRest(page);
  }
});

test('a swipe back that the browser has animated is not animated again', async ({ page, browserName }) => {
  test.skip(browserName === 'firefox', 'A page from its back/forward cache is not told of this.');
  await begin(page);
  await click(page, 'href="b"');
  await arrival(page, 'b');
  await expectAtRest(page);
  await act(
    page,
    () => (Object.defineProperty(NavigateEvent.prototype, 'hasUAVisualTransition', { value: true }), history.back()),
  );
  expect(await arrival(page, 'a')).toBe('still');
});

test('after any clicks, Back and Forward, the page matches the URL and no entry is doubled', async ({ page }) => {
  await begin(page);
  const step = fc.record({
    go: fc.constantFrom('a', 'b', 'c', 'double', 'back', 'forward'),
    gap: fc.constantFrom(0, 40, 300),
  });
  for (const { go, gap } of fc.sample(step, { seed: 9, numRuns: Number(process.env.XYZ_RUNS ?? 25) })) {
    await act(
      page,
      (go) => {
        if (go === 'back') return navigation.canGoBack && history.back();
        if (go === 'forward') return history.forward();
        const others = [...document.querySelectorAll('nav a')].filter(({ href }) => href !== location.href);
        const link = others.find(({ textContent }) => textContent === go) ?? others[0];
        link?.click();
        if (go === 'double') link?.click();
      },
      go,
    ).catch(() => {});
    await page.waitForTimeout(gap);
  }
  await page.waitForTimeout(700);
  await expectAtRest(page);
  const { heading, paths } = await page.evaluate(() => ({
    heading: location.pathname.endsWith(document.querySelector('h1').textContent),
    paths: navigation.entries().map(({ url }) => url),
  }));
  expect([heading, paths.length > 1, paths.filter((path, index) => path === paths[index - 1])]).toEqual([
    true,
    true,
    [],
  ]);
});

test('Back is reversed on a page that declares a global named navigation', async ({ page }) => {
  const hasSnapshots = await begin(page);
  await click(page, 'href="b"');
  await arrival(page, 'b');
  await expectAtRest(page);
  await page.addScriptTag({ content: 'var navigation = ["home", "about"]' });
  await act(page, () => history.back());
  expect(await arrival(page, 'a')).toEqual(hasSnapshots ? { old: 20, new: -10 } : { new: -10 });
});
