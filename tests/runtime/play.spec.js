import { expect, MODULE, reducedMotionTest, SHEET, test } from '../support/test.js';

const PULSE = 'right-4 ease-pulse duration-10';
const BOX = '<div id="box" xyz="fade up"><p id="part" class="xyz-nested">x</p></div>';

test('plays a phrase once, leaves nested elements still, and leaves nothing behind', async ({ page, open }) => {
  await open(BOX, { head: SHEET + MODULE });
  const result = await page.evaluate(async (xyz) => {
    const before = document.documentElement.outerHTML;
    const alive = probe.watchResources();
    const done = XYZ.play(box, { xyz });
    probe.seek(500);
    const seen = [probe.pose(box), part.getAnimations().length];
    probe.finish();
    return [
      ...seen,
      await done,
      document.documentElement.outerHTML === before,
      document.getAnimations().length,
      alive(),
    ];
  }, PULSE);
  expect(result).toEqual([{ opacity: 1, x: 40, y: 0, scale: 1 }, 0, true, true, 0, []]);
});

test("with no phrase it plays the element's own, and with one, its origin and filter too", async ({ page, open }) => {
  await open(`<p id="box" xyz="${PULSE}">x</p><p id="other">x</p>`, { css: 'p { width: 100px; height: 40px }' });
  const result = await page.evaluate(() => {
    XYZ.play(box);
    XYZ.play(other, { xyz: 'blur-2 origin-top-left ease-pulse' });
    probe.seek(500);
    const { filter, transformOrigin } = getComputedStyle(other);
    return [probe.pose(box).x, filter, transformOrigin];
  });
  expect(result).toEqual([40, 'blur(8px) grayscale(0)', '0px 0px']);
});

test("it starts from the element's own opacity and transform", async ({ page, open }) => {
  await open('<p id="box" style="opacity: 0.5; transform: translateY(9px)">x</p>');
  const poses = await page.evaluate(
    (xyz) => (XYZ.play(box, { xyz }), [0, 500].map((ms) => (probe.seek(ms), probe.pose(box)))),
    PULSE,
  );
  expect(poses).toEqual([0, 40].map((x) => ({ opacity: 0.5, x, y: 9, scale: 1 })));
});

test('a second call restarts it', async ({ page, open }) => {
  await open(BOX);
  const result = await page.evaluate(async (xyz) => {
    const first = XYZ.play(box, { xyz });
    probe.seek(500);
    const second = XYZ.play(box, { xyz });
    const seen = [probe.pose(box).x, box.getAnimations().length, await first];
    probe.finish();
    return [...seen, await second];
  }, PULSE);
  expect(result).toEqual([0, 1, false, true]);
});

test('it shows and hides nothing, and settles on what is hidden, detached or looping', async ({ page, open }) => {
  await open('<p id="unseen" hidden>x</p><p id="box">x</p>');
  const result = await page.evaluate(async () => [
    await XYZ.play([unseen, document.createElement('p')], { xyz: 'shake duration-1' }),
    await XYZ.play(box, { xyz: 'flash duration-1 iterate-infinite' }),
    [unseen, box].map(probe.shown),
  ]);
  expect(result).toEqual([true, true, [false, true]]);
});

test('it never disturbs an exit, whichever comes first', async ({ page, open }) => {
  await open('<p id="a" xyz="fade">x</p><p id="b" xyz="fade">x</p>');
  const result = await page.evaluate(async (xyz) => {
    const calls = [XYZ.leave(a), XYZ.play(a, { xyz }), XYZ.play(b, { xyz }), XYZ.leave(b)];
    const names = [a, b].map(probe.names);
    probe.finish();
    return [names, await Promise.all(calls), a.hidden, b.hidden];
  }, PULSE);
  expect(result).toEqual([[['xyz-out-keyframes'], ['xyz-out-keyframes']], [true, false, false, true], true, true]);
});

test('an entrance, also one by a class in the markup, is neither cut short nor replayed', async ({ page, open }) => {
  await open('<p id="box" class="xyz-in" xyz="fade duration-30">x</p>');
  const result = await page.evaluate(async () => {
    const [entrance] = box.getAnimations();
    probe.seek(300);
    const { opacity } = probe.pose(box);
    const done = XYZ.play(box, { xyz: 'shake duration-1' });
    const during = probe.pose(box).opacity;
    await done;
    return [during === opacity, box.getAnimations().map((animation) => animation === entrance)];
  });
  expect(result).toEqual([true, [true]]);
});

test('several elements stagger, and it works in a modal dialog and a shadow root', async ({ page, open }) => {
  await open('<dialog id="modal"><p>a</p><p>b</p></dialog><div id="host"></div>');
  const result = await page.evaluate(async (sheet) => {
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML = `${sheet}<p>c</p>`;
    await new Promise((resolve) => (root.firstChild.onload = resolve));
    modal.showModal();
    const targets = [...modal.children, root.lastChild];
    XYZ.play(targets, { xyz: 'pulse stagger-1' });
    return targets.map((target) => Math.round(target.getAnimations()[0].effect.getTiming().delay));
  }, SHEET);
  expect(result).toEqual([0, 100, 200]);
});

test('a wrong option is an error that names it', async ({ page, open }) => {
  await open(BOX);
  expect(await page.evaluate(() => XYZ.play(box, { xyz: 3 }).catch(({ message }) => message))).toMatch(
    /^xyz: bad xyz; use /,
  );
});

reducedMotionTest('under reduced motion nothing moves', async ({ page, open }) => {
  await open(BOX);
  const result = await page.evaluate(async () => {
    const done = XYZ.play(box, { xyz: 'shake iterate-infinite' });
    return [await probe.state(done), document.getAnimations().length];
  });
  expect(result).toEqual([true, 0]);
});

test('a shape in an SVG turns in place, and an icon takes an origin', async ({ page, open }) => {
  await open(
    '<svg width="200" height="100"><rect id="shape" x="30" y="30" width="40" height="40" /></svg><svg id="icon" width="40" height="40"></svg>',
  );
  const [before, halfWay, origin] = await page.evaluate(() => {
    const before = probe.box(shape);
    XYZ.play(shape, { xyz: 'spin' });
    XYZ.play(icon, { xyz: 'swing' });
    probe.seek(500);
    return [before, probe.box(shape), getComputedStyle(icon).transformOrigin];
  });
  expect([halfWay, origin]).toEqual([before, '20px 0px']);
});

test('a full-width form that shakes does not let the page scroll sideways', async ({ page, open }) => {
  await open('<form id="box">Code</form>', { css: 'body { margin: 0 }' });
  const reach = await page.evaluate(async () => {
    XYZ.play(box, { xyz: 'shake duration-30' });
    await probe.frame();
    const lefts = Array.from({ length: 30 }, (_, step) => (probe.seek(step * 100), scrollTo(50, 0), scrollX));
    return Math.max(...lefts);
  });
  expect(reach).toBe(0);
});
