import { expect, reducedMotionTest, test } from '../../support/test.js';
import { start } from './harness.js';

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
        trigger: ({ node }) =>
          note(`entry ${getComputedStyle(node).visibility} ${node.offsetHeight > 0 && states.b.mount}`),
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
    [
      'a entered',
      'a exiting',
      'b exited',
      'b entering',
      ...(result[2].includes('a exited') ? ['a exited'] : []),
      'b entered',
    ],
  ]);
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
