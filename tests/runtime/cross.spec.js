import fc from 'fast-check';
import { expect, SHEET, test } from '../support/test.js';

const PANELS = `<main id="frame" xyz="fade ease-linear duration-10"><nav>Tabs</nav>
  <section id="short"><p>One</p></section><section id="long" hidden><h3>Two</h3><p>a</p><p>b</p></section>
  <footer id="inside">Inside</footer></main><p id="after">After</p>`;

const one = fc.constantFrom;
const layouts = fc
  .tuple(
    one(
      '',
      'main { display: flex; flex-direction: column; gap: 9px }',
      'main { display: grid }',
      'main { width: fit-content }',
      'main { height: 90px; overflow: auto }',
    ),
    one(
      '',
      'section { padding: 12px }',
      'section { margin: 20px 6px }',
      'section { border: 1px solid; min-height: 30px }',
    ),
    one('', 'footer { display: none }'),
    one(
      '',
      'html { direction: rtl }',
      'body { display: grid; place-content: center; height: 100vh }',
      'main { scale: 0.8; transform-origin: 0 0 }',
      'body { padding-top: 900px }',
    ),
  )
  .map((rules) => rules.join(' '));

/** Runs in the page. Swaps there and back, the second time half way through if asked, and lists what jumps. */
async function play(isInterrupted) {
  const jumps = [];
  const look = () =>
    new Map(
      [frame, after, inside, ...document.querySelectorAll('section > *')]
        .filter(probe.shown)
        .map((each) => [each, each.getBoundingClientRect()]),
    );
  const compare = (when, from, to) =>
    from.forEach(({ x, y, height }, element) => {
      const now = to.get(element);
      const moved = now && Math.max(Math.abs(now.x - x), Math.abs(now.y - y), Math.abs(now.height - height));
      if (moved > 1.5) jumps.push(`${when}: ${element.id || element.textContent} by ${moved}`);
    });
  scrollTo(0, 1e4);
  for (const [from, to] of [
    [short, long],
    [long, short],
  ]) {
    const before = look();
    const done = XYZ.swap(from, to, { mode: 'cross' });
    for (const each of document.getAnimations()) each.pause();
    compare(`to ${to.id}, at the start`, before, look());
    probe.seek(isInterrupted && to === long ? 400 : 999.9);
    if (isInterrupted && to === long) continue;
    const last = look();
    probe.finish();
    await done;
    compare(`to ${to.id}, at the end`, last, look());
    scrollTo(0, 1e4);
  }
  return [jumps, document.querySelectorAll('main [style], main[style]').length, [short, long].map(probe.shown)];
}

test('in generated layouts, nothing jumps and nothing is left behind', async ({ page, open }) => {
  const failures = [];
  for (const [css, isInterrupted] of fc.sample(fc.tuple(layouts, fc.boolean()), {
    seed: Number(process.env.XYZ_SEED ?? 1),
    numRuns: Number(process.env.XYZ_RUNS ?? 20),
  })) {
    await open(PANELS, { css: `* { scrollbar-width: none } ${css}` });
    const [jumps, ...rest] = await page.evaluate(play, isInterrupted);
    expect(rest, css).toEqual([0, [true, false]]);
    if (jumps.length > 0) failures.push(`${css} ${isInterrupted}: ${jumps.slice(0, 3)}`);
  }
  expect(failures).toEqual([]);
});

test('both panels are in one place, and the container glides to its new height', async ({ page, open }) => {
  await open(PANELS, { css: 'section { overflow: hidden; height: 40px } #long { height: 140px }' });
  const result = await page.evaluate(() => {
    const height = frame.offsetHeight;
    XYZ.swap(short, long, { mode: 'cross' });
    probe.seek(500);
    return [
      probe.box(short)[1] - probe.box(long)[1],
      frame.offsetHeight - height,
      probe.pose(short).opacity,
      probe.pose(long).opacity,
    ];
  });
  expect(result).toEqual([0, 50, 0.5, 0.5]);
});

test('without its part, the swap still ends as asked, and a message names the part', async ({
  page,
  open,
  warnings,
  browserName,
}) => {
  test.skip(browserName === 'webkit', 'WebDriver does not report the console.');
  await open(PANELS, { head: `${SHEET}<script src="/dist/xyz.core.js"></script>` });
  await page.evaluate(() => Promise.all([XYZ.swap(short, long, { mode: 'cross' }), probe.finish()]));
  expect(await page.evaluate(() => [short, long].map(probe.shown))).toEqual([false, true]);
  await expect.poll(() => warnings.join()).toContain('parts/cross.js');
});
