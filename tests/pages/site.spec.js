import fc from 'fast-check';
import { expect, reducedMotionTest, test as base } from '../support/test.js';

/** History must start empty, so each test has a page of its own. */
const ownPage = { page: async ({ context }, use) => use(await context.newPage()) };
const test = base.extend(ownPage);

/** Evaluates in whichever document is there, or gives undefined while it is being replaced. */
const read = (page, expression) => page.evaluate(expression).catch(() => undefined);
const act = (page, action, argument) =>
  page.evaluate(`void setTimeout(() => (${action})(${JSON.stringify(argument)}))`);
const click = (page, attributes) =>
  act(
    page,
    (attributes) => {
      document.querySelector('nav').insertAdjacentHTML('beforeend', `<a ${attributes}>go</a>`);
      document.querySelector('nav').lastChild.click();
    },
    attributes,
  );

/** Waits for a page, and returns how its arrival looked half way. */
async function arrival(page, name) {
  let seen;
  await expect
    .poll(
      async () => (seen = await read(page, `document.querySelector('h1').textContent === '${name}' && window.arrival`)),
      { intervals: [50], timeout: 10_000 },
    )
    .toBeTruthy();
  return seen;
}

async function begin(page, path = 'a') {
  await page.goto(`/site/${path}`);
  expect(await arrival(page, 'a')).toBe('still');
  return page.evaluate(() => 'CSSViewTransitionRule' in window);
}

const isClean = () =>
  !document.getAnimations().length &&
  !document.querySelector('[style*=view-transition], .xyz-in, .xyz-out, html[xyz], body[xyz], html > div');
const expectAtRest = (page) => expect.poll(() => read(page, isClean), { timeout: 10_000 }).toBe(true);

test('with CSS alone, a phrase on the root animates a navigation', async ({ page }) => {
  const hasSnapshots = await begin(page, 'css/a');
  await click(page, 'href="b"');
  expect(await arrival(page, 'b')).toEqual(hasSnapshots ? { old: -10, new: 20 } : 'still');
});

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

test('from scroll 2000, the old page leaves from there under the header; the new starts at 0; Back restores', async ({
  page,
}) => {
  const hasSnapshots = await begin(page);
  await page.evaluate(() => scrollTo(0, 2000));
  await click(page, 'href="b?hold"');
  if (!hasSnapshots)
    await expect.poll(() => read(page, () => a.matches('.xyz-out') && scrollY), { intervals: [20] }).toBe(2000);
  await arrival(page, 'b');
  expect(await page.evaluate(() => [scrollY, probe.box(document.querySelector('nav')).slice(0, 2)])).toEqual([
    0,
    [0, 0],
  ]);
  if (hasSnapshots) {
    const layers = await page.evaluate(() =>
      ['old', 'new', 'layer-0']
        .map((name) => getComputedStyle(document.documentElement, `::view-transition-group(xyz-${name})`))
        .map(({ transform, zIndex }) => [new DOMMatrix(transform).m42, zIndex]),
    );
    expect(layers).toEqual([
      [-2000, '1'],
      [0, '1'],
      [0, '3'],
    ]);
  }
  await act(page, () => history.back());
  await arrival(page, 'a');
  await expect.poll(() => read(page, 'scrollY')).toBe(2000);
  await expectAtRest(page);
  expect(await page.evaluate(() => document.elementFromPoint(300, 300).id)).toBe('a');
  await click(page, 'href="c"');
  await arrival(page, 'c');
});

test('a hash on another page is landed on, and one on this page is a plain scroll', async ({ page }) => {
  await begin(page);
  await click(page, 'href="#x"');
  await expect
    .poll(() => read(page, () => [location.hash, scrollY > 2000, document.getAnimations().length]))
    .toEqual(['#x', true, 0]);
  await click(page, 'href="b#x"');
  expect(await arrival(page, 'b')).not.toBe('still');
  expect(await page.evaluate(() => probe.box(x)[1])).toBe(0);
});

test('special clicks are left to the browser', async ({ page }) => {
  await begin(page);
  const handled = await page.evaluate(() => {
    const cases = [
      ['href="b"', { ctrlKey: true }],
      ['href="b"', { metaKey: true }],
      ['href="b"', { shiftKey: true }],
      ['href="b"', { altKey: true }],
      ['href="b"', { button: 1 }],
      ['href="b" target="_blank"'],
      ['href="b" target="other"'],
      ['href="b" download'],
      ['href="http://127.0.0.1:1/"'],
      ['href="mailto:someone"'],
      ['href="b" onclick="return false"'],
    ];
    let wasPrevented;
    // Runs after ours, and keeps the browser from acting on the click.
    addEventListener('click', (event) => ((wasPrevented = event.defaultPrevented), event.preventDefault()));
    return cases.filter(([attributes, init]) => {
      document.body.insertAdjacentHTML('beforeend', `<a ${attributes}></a>`);
      document.body.lastChild.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
      return (
        (wasPrevented && !attributes.includes('onclick')) ||
        document.getAnimations().length ||
        JSON.parse(sessionStorage['xyz:next'] ?? null)
      );
    });
  });
  expect(handled).toEqual([]);
});

for (const [target, heading] of [
  ['moved', 'b'],
  ['missing', 'missing'],
  ['slow', 'slow'],
  ['empty', 'a'],
]) {
  test(`a target that is ${target} leaves no blank screen`, async ({ page }) => {
    await begin(page);
    await page.evaluate(() =>
      addEventListener(
        'pagehide',
        () => (sessionStorage.covered = document.querySelectorAll('html > div').length),
        true,
      ),
    );
    await click(page, `href="${target}" data-xyz-preset="cover" data-xyz-duration="200"`);
    if (target === 'empty') await page.evaluate(() => probe.sleep(300));
    await expect
      .poll(() => read(page, () => document.querySelector('h1').textContent), { timeout: 10_000 })
      .toBe(heading);
    await expectAtRest(page);
    if (target === 'slow') expect(await page.evaluate(() => sessionStorage.covered)).toBe('0');
  });
}

test('a click while a slow page loads wins over it', async ({ page }) => {
  await begin(page);
  await act(page, async () => {
    XYZPages.navigate('slow', { exit: 'duration-0' });
    await probe.sleep(2000);
    XYZPages.navigate('c', { exit: 'duration-10' });
  });
  await arrival(page, 'c');
});

test('every preset plays and cleans up, there and back', async ({ page }) => {
  await begin(page);
  for (const preset of ['fade', 'swipe', 'cover', 'paint-drip', 'morph']) {
    await click(
      page,
      `href="b" data-xyz-preset="${preset}" data-xyz-duration="600" data-xyz-from=".photo" data-xyz-to=".photo"`,
    );
    expect(await arrival(page, 'b'), preset).not.toBe('still');
    await expectAtRest(page);
    await act(page, () => history.back());
    await arrival(page, 'a');
    await expectAtRest(page);
  }
});

test('wrong values are reported, stay values, and the page is reached', async ({ page }) => {
  const logged = [];
  page.on('console', (message) => message.text().startsWith('xyz:') && logged.push(message.text()));
  await begin(page);
  await click(
    page,
    `href="b" data-xyz-preset="spin" data-xyz-duration="-1" data-xyz-direction="in" data-xyz-color="red;background:url(/x)"`,
  );
  await arrival(page, 'b');
  expect(logged).toEqual(
    ['preset "spin"; use fade, swipe', 'duration "-1"', 'direction "in"', 'color "red;'].map((text) =>
      expect.stringContaining(text),
    ),
  );
  await click(page, `href="c" data-xyz-entry='"><img src=x>'`);
  await arrival(page, 'c');
  await expect(page.locator('img')).toHaveCount(0);
});

test('blocked storage only costs the animation', async ({ page }) => {
  await begin(page, 'blocked/a');
  await click(page, 'href="b" data-xyz-preset="cover" data-xyz-duration="100"');
  await arrival(page, 'b');
  await expectAtRest(page);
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

reducedMotionTest.extend(ownPage)('under reduced motion a link just navigates', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await begin(page);
  await click(page, 'href="b" data-xyz-preset="cover" data-xyz-duration="600000"');
  await arrival(page, 'b');
  await expectAtRest(page);
});
