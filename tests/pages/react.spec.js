import fc from 'fast-check';
import { bundle } from '../../scripts/sizes.js';
import { expect, reducedMotionTest, test } from '../support/test.js';

const SLIDE = { exit: { xyz: 'left-4 ease-linear duration-30' }, entry: { xyz: 'right-2 ease-linear duration-30' } };
const QUICK = { exit: { xyz: 'fade duration-1' }, entry: { xyz: 'fade duration-1' } };

async function start(page, options, router = 'router-7') {
  await page.goto(`/${router}/a`);
  await page.evaluate((options) => setUp(options), options);
}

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

test('the timeline follows delay, length and appearAfter, and triggers get live nodes and pass state', async ({
  page,
}) => {
  await start(page);
  const result = await page.evaluate(async () => {
    const log = [];
    const note = (what) => log.push(`${what} ${location.pathname.at(-1)} ${pages()}`);
    const link = {
      exit: {
        delay: 0.1,
        length: 0.6,
        zIndex: 3,
        state: { bye: 1 },
        trigger: ({ node, e, entry }) => (
          note(`exit ${node.firstChild.id} ${e.type} z${node.style.zIndex}`),
          (entry.state = { hi: 2 })
        ),
      },
      entry: {
        delay: 0.1,
        length: 0.8,
        appearAfter: 0.1,
        trigger: ({ node }) => note(`entry ${getComputedStyle(node).visibility} ${node.offsetHeight > 0}`),
      },
      async trigger({ exit, entry }) {
        const [old, fresh] = await Promise.all([exit, entry]);
        await fresh.visible;
        note(`visible ${old.node.firstChild.id} ${getComputedStyle(fresh.node).visibility}`);
      },
    };
    setUp({ link });
    await probe.settle();
    to_b.click();
    note('click');
    await until(() => log.length === 4);
    await probe.frame();
    const during = [
      states.a.current.state,
      states.a.mount,
      states.b.current.state,
      states.b.mount,
      ...[...a.querySelectorAll('i')].map((node) => node.textContent),
    ];
    await arrived();
    await until(() => statuses.at(-1) === 'b entered');
    return [log, during, statuses];
  });
  expect(result).toEqual([
    ['click a a', 'exit a click z3 b a', 'entry hidden true b ab', 'visible a visible b ab'],
    [{ bye: 1 }, false, { hi: 2 }, true, 'exiting', 'entered'],
    ['a entered', 'a exiting', 'b entering', ...(result[2].includes('a exited') ? ['a exited'] : []), 'b entered'],
  ]);
});

test('from scroll 2000, the old page leaves from there, sticky parts too; the new starts at 0; Back restores', async ({
  page,
}) => {
  await start(page, { link: SLIDE });
  const result = await page.evaluate(async () => {
    const tops = () => [a, a.querySelector('aside'), document.querySelector('nav')].map((node) => probe.box(node)[1]);
    scrollTo(0, 2000);
    const before = tops();
    to_b.click();
    await until(() => pages() === 'ab');
    const during = [tops(), scrollY, probe.box(b)[1]];
    probe.finish();
    await arrived();
    history.back();
    await until(() => pages() === 'ba');
    const back = [scrollY, probe.box(b)[1]];
    probe.finish();
    await arrived();
    return [before, during, back, scrollY];
  });
  expect(result).toEqual([[-2000, 50, 0], [[-2000, 50, 0], 0, 0], [2000, 0], 2000]);
});

test('hashes are landed on, a change of query or hash is no page change, and y sets the scroll', async ({ page }) => {
  await start(page, { link: { ...QUICK, to: '/b#x' } });
  const result = await page.evaluate(async (QUICK) => {
    const seen = [];
    to_b.click();
    await arrived('b');
    seen.push(probe.box(x)[1], document.activeElement.id);
    const count = statuses.length;
    for (const to of ['/b?q=1', '/b?q=1#x'])
      (scrollTo(0, 100), trigger({ to }), await probe.settle(), seen.push(scrollY > 2000));
    seen.push(statuses.length - count);
    trigger({ ...QUICK, y: () => 300 });
    await arrived('c');
    seen.push(scrollY);
    store[1]({ type: 'NAVIGATE', to: '/a', preventScrollJump: true });
    await arrived('a');
    return [...seen, scrollY, store[0].prevLocation.pathname, store[0].currentLocation.pathname];
  }, QUICK);
  expect(result).toEqual([0, 'x', false, true, 0, 300, 300, '/c', '/a']);
});

test('a relative link goes where its address says, and the frame keeps its own style', async ({ page }) => {
  await start(page, { link: QUICK });
  const result = await page.evaluate(async () => {
    to_b.click();
    await arrived('b');
    b_relative.click();
    await probe.settle();
    return [location.pathname + location.search, wrapper('b').parentNode.style.minHeight];
  });
  expect(result).toEqual(['/router-7/b?tab=2', '7px']);
});

test('hash links land every time, in any order', async ({ page }) => {
  await start(page, { link: { to: '/a#x' } });
  const tops = await page.evaluate(async () => {
    const tops = [];
    for (const go of [
      () => (location.hash = 'x'),
      () => (location.hash = 'a'),
      () => (location.hash = 'x'),
      () => to_a.click(),
    ]) {
      go();
      await probe.settle();
      tops.push(probe.box(window[location.hash.slice(1)])[1]);
      scrollTo(0, 777);
    }
    return tops;
  });
  expect(tops).toEqual([0, 0, 0, 0]);
});

test('after a reload, Back still restores the scroll position', async ({ page }) => {
  await start(page, { link: QUICK });
  await page.evaluate(async () => (scrollTo(0, 2000), to_b.click(), await arrived('b')));
  await page.reload();
  expect(await page.evaluate(async () => (setUp(), history.back(), await arrived('a'), scrollY))).toBe(2000);
});

test("with one wrapper, a later click wins over a slow page, and a trigger's last pose is cleared", async ({
  page,
}) => {
  await start(page);
  const opacity = await page.evaluate(async () => {
    const asked = [];
    const link = (length) => ({
      exit: { length, trigger: ({ node }) => (node.style.opacity = 0) },
      entry: { length: 0 },
    });
    const provider = { navigate: (to) => asked.push(to) };
    const answer = (id) => (history.pushState(null, '', id), dispatchEvent(new PopStateEvent('popstate')));
    // The router hears of a new location, but the page sees no Back.
    const { addEventListener } = window;
    window.addEventListener = (type, listener, capture) =>
      (type === 'popstate' && capture) || addEventListener(type, listener, capture);
    setUpWithoutProvider();
    for (const [length, id] of [
      [0, 'b'],
      [600, 'c'],
    ])
      (setUp({ single: true, provider, link: link(length) }), window[`to_${id}`].click());
    answer('b');
    await until(() => asked.includes('/c'));
    answer('c');
    await arrived('c');
    return probe.pose(wrapper('c')).opacity;
  });
  expect(opacity).toBe(1);
});

test('special clicks are left to the browser', async ({ page }) => {
  await start(page);
  const handled = await page.evaluate(async () => {
    addEventListener('click', (event) => event.preventDefault());
    const cases = [
      [{}, { ctrlKey: true }],
      [{}, { metaKey: true }],
      [{}, { button: 1 }],
      [{ target: '_blank' }],
      [{ download: '' }],
      [{ to: 'http://127.0.0.1:1/' }],
      [{ to: 'mailto:someone' }],
      [{ to: '#x' }],
      [{ onClick: (event) => event.preventDefault() }],
    ];
    let started = 0;
    for (const [props, init] of cases) {
      setUp({ link: { trigger: () => started++, ...props } });
      to_b.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
    }
    await probe.settle();
    return [started, location.pathname.at(-1)];
  });
  expect(handled).toEqual([0, 'a']);
});

for (const [mode, overlaps] of [
  [undefined, false],
  ['immediate', true],
]) {
  test(`an ordinary link plays the provider's springs in mode ${mode}`, async ({ page }) => {
    await start(page);
    const result = await page.evaluate(async (mode) => {
      const calls = new Set();
      const callbacks = Object.fromEntries(
        ['onStart', 'onFrame', 'onRest'].map((name) => [name, () => calls.add(name)]),
      );
      setUp({
        provider: {
          mode,
          leave: { opacity: 0, config: { duration: 200 } },
          enter: { transform: 'translateX(100px)', config: 'wobbly', ...callbacks },
        },
      });
      plain.click();
      const samples = await probe.sample(arrived('c').then(probe.settle), () => [
        window.a && window.c && getComputedStyle(a).visibility === 'visible',
        window.c ? probe.pose(wrapper('c')).x : 0,
      ]);
      const moves = samples.map(([, x]) => x);
      return [samples.some(([both]) => both), Math.max(...moves) > 50, Math.min(...moves) < -5, [...calls]];
    }, mode);
    expect(result).toEqual([overlaps, true, true, ['onStart', 'onFrame', 'onRest']]);
  });
}

test('PageTransition replaces the default effect with its own styles', async ({ page }) => {
  await start(page, { own: { transitionTime: 300 } });
  const result = await page.evaluate(async () => {
    const seen = [probe.pose(a.parentNode).opacity];
    plain.click();
    for (const id of 'ac') {
      await until(() => window[id]?.parentNode.getAnimations().length);
      probe.seek(150);
      seen.push([probe.pose(window[id].parentNode).opacity, wrapper(id).getAnimations().length]);
      probe.finish();
    }
    await arrived('c');
    return [...seen, probe.pose(c.parentNode).opacity];
  });
  expect(result).toEqual([1, [0.5, 0], [0.5, 0], 1]);
});

for (const [ani, expected] of [
  [{ fade: true }, { faded: true }],
  [
    { swipe: true, direction: 'left', top: 'entry', entryOffset: 20 },
    { old: -160, fresh: 800 },
  ],
  [{ cover: true, bg: 'red' }, { panel: [0, 0, 800, 600] }],
  [
    { paintDrip: true, hex: '#00f' },
    { panel: [0, 0, 800, 600], color: 'rgb(0, 0, 255)' },
  ],
  [{ morph: { from: '.photo', to: '.photo' } }, { photoGap: [0, 0, 0, 0] }],
]) {
  test(`AniLink ${Object.keys(ani)[0]} plays, and leaves nothing`, async ({ page }) => {
    await start(page, { ani: { ...ani, duration: 1.2 } });
    const result = await page.evaluate(async () => {
      to_b.click();
      await until(() => document.getAnimations().length && (window.b || document.querySelector('html > div')));
      const panel = document.querySelector('html > div');
      const at = (ms, read) => (probe.seek(ms), read());
      const seen = panel
        ? at(600, () => ({ panel: probe.box(panel), color: getComputedStyle(panel).backgroundColor }))
        : {
            fresh: at(0, () => probe.box(b)[0]),
            faded: at(600, () => [...'ab'].every((id) => probe.pose(wrapper(id)).opacity % 1)),
            photoGap: at(600, () =>
              probe
                .box(a.querySelector('.photo'))
                .map((value, index) => value - probe.box(b.querySelector('.photo'))[index]),
            ),
            old: at(1200, () => probe.box(a)[0]),
          };
      probe.finish();
      await arrived('b');
      await probe.settle();
      return { ...seen, left: [document.getAnimations().length, document.querySelectorAll('html > div').length] };
    });
    expect(result).toMatchObject({ ...expected, left: [0, 0] });
  });
}

test('a portal is a fixed layer outside the pages', async ({ page }) => {
  await start(page);
  expect(
    await page.evaluate(() => [
      portal.parentNode.parentNode.localName,
      portal.parentNode.style.zIndex,
      portal.parentNode.style.position,
    ]),
  ).toEqual(['body', '1200', 'fixed']);
});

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

for (const [mistake, options, message] of [
  ['an unknown preset', { ani: { preset: 'spin', duration: 0.1 } }, /bad preset "spin"; use fade/],
  ['a negative time', { link: { exit: { delay: -1 }, entry: { length: 0 } } }, /bad exit\.delay "-1"; use a number/],
  ['a time that is no number', { link: { exit: { length: 'long' }, entry: { length: 0 } } }, /bad exit\.length "long"/],
]) {
  test(`${mistake} gets a message, and the page is reached`, async ({ page }) => {
    const logged = [];
    page.on('console', (entry) => logged.push(entry.text()));
    await start(page, options);
    await page.evaluate(() => (to_b.click(), arrived('b')));
    await expect.poll(() => logged).toContainEqual(expect.stringMatching(message));
  });
}

test('a link outside its provider gets a message, and loads the page', async ({ page }) => {
  const logged = [];
  page.on('console', (entry) => logged.push(entry.text()));
  await start(page);
  await page.evaluate(() => setUpWithoutProvider());
  await page.locator('#to_b').click();
  await page.waitForURL('**/site/b');
  expect(logged).toContainEqual(expect.stringContaining('outside TransitionProvider'));
});

test('triggers that throw are reported, and the page is reached', async ({ page }) => {
  await start(page);
  const reported = await page.evaluate(async () => {
    let reported = 0;
    addEventListener('error', (event) => (reported++, event.preventDefault()));
    const trigger = () => {
      throw new Error('mine');
    };
    setUp({ link: { trigger, exit: { trigger }, entry: { trigger, length: 0 } } });
    to_b.click();
    await arrived('b');
    return reported;
  });
  expect(reported).toBe(3);
});

reducedMotionTest('under reduced motion the navigation, state and triggers still happen, at once', async ({ page }) => {
  await start(page);
  const result = await page.evaluate(async () => {
    const lengths = [];
    setUp({
      link: {
        exit: { delay: 600, length: 600, trigger: ({ exit }) => lengths.push(exit.length) },
        entry: { delay: 600, xyz: 'fade', state: { hi: 1 }, trigger: ({ entry }) => lengths.push(entry.delay) },
      },
    });
    to_b.click();
    await arrived('b');
    return [lengths, states.b.entry.state];
  });
  expect(result).toEqual([[0, 0], { hi: 1 }]);
});

test('each part tree-shakes', async () => {
  const code = await bundle(
    "export { TransitionProvider, TransitionViews, TransitionLink } from 'xyz-motion/react/pages'",
  );
  expect(code).toContain('exiting');
  expect(code).not.toMatch(/paint-drip|createPortal|IntersectionObserver|NAVIGATE|transitionStyles/);
  expect(await bundle("export { TransitionPortal } from 'xyz-motion/react/pages'")).not.toMatch(/exiting|xyz:/);
});
