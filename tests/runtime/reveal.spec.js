import { expect, MODULE, SHEET, test } from '../support/test.js';

const GAP = '<div style="height: 2000px"></div>';
const css = 'body, p { margin: 0 } p { height: 100px }';
const manual = { head: SHEET + MODULE, css };
const opacity = (page) =>
  page.evaluate(async () => (await probe.settle(), probe.finish(), await probe.frame(), probe.pose(box).opacity));
const scroll = (page, top) => page.evaluate((top) => scrollTo(0, top), top);
const countStarts = (page) =>
  page.evaluate(() => ((window.starts = 0), document.addEventListener('xyz:start', () => window.starts++)));

for (const [value, starts] of [
  ['', 1],
  ['repeat', 2],
]) {
  test(`data-xyz-reveal="${value}" plays ${starts} times in two visits`, async ({ page, open }) => {
    await open(`${GAP}<p id="box" data-xyz-reveal="${value}" xyz="fade up">x</p>`, { css });
    await countStarts(page);
    const seen = [];
    for (const top of [0, 2000, 0, 2000]) (await scroll(page, top), seen.push(await opacity(page)));
    expect(seen).toEqual([0, 1, value ? 0 : 1, 1]);
    expect(await page.evaluate(() => window.starts)).toBe(starts);
  });
}

test('with the script in the head, no frame shows a waiting element', async ({ page, open }) => {
  await open(
    `<script>window.seen = []; (function look() { if (window.box) seen.push(probe.pose(box).opacity); if (seen.length < 6) requestAnimationFrame(look) })()</script>
     <p id="box" data-xyz-reveal xyz="fade delay-30">x</p><script src="/tests/support/probe.js?slow"></script>`,
  );
  await expect.poll(() => page.evaluate(() => window.seen)).toEqual(Array(6).fill(0));
});

test('the fifth row of a staggered grid starts at once', async ({ page, open }) => {
  await open(
    `<div xyz="fade stagger-1" style="display: grid; grid-template-columns: repeat(3, 1fr); row-gap: 900px">${'<p data-xyz-reveal>x</p>'.repeat(30)}</div>`,
    { css },
  );
  const delays = await page.evaluate(async () => {
    const delays = [];
    await probe.settle();
    document.addEventListener(
      'xyz:start',
      ({ target }) => (delays[[...target.parentNode.children].indexOf(target) - 12] = probe.delay(target)),
    );
    scrollTo(0, 4000);
    await probe.settle();
    return delays;
  });
  expect(delays).toEqual([0, 100, 200]);
});

for (const phrase of ['fade down-100%', 'up-100%', 'small-100%']) {
  test(`repeat with "${phrase}" does not flicker when parked on the edge`, async ({ page, open }) => {
    await open(`${GAP}<p id="box" data-xyz-reveal="repeat" xyz="${phrase} duration-0.5">x</p>${GAP}`, { css });
    await countStarts(page);
    for (const top of [1403, 2097]) {
      await scroll(page, top);
      await page.evaluate(() => probe.sleep(250));
      expect([await opacity(page), await page.evaluate(() => window.starts)]).toEqual([1, 1]);
    }
  });
}

test('with a negative margin, repeat hides nothing that can be seen', async ({ page, open }) => {
  await open(`${GAP}<p id="box" xyz="fade">x</p>${GAP}`, manual);
  await page.evaluate(() => void XYZ.reveal(box, { repeat: true, rootMargin: '0px 0px -50%' }));
  const seen = [];
  for (const top of [1500, 1800, 1500, 0]) (await scroll(page, top), seen.push(await opacity(page)));
  expect(seen).toEqual([0, 1, 1, 0]);
});

for (const [name, head] of [
  ['no script', SHEET],
  ['a script that fails to load', `${SHEET}<script src="/missing.js"></script>`],
]) {
  test(`with ${name}, everything is visible`, async ({ page, open }) => {
    await open(`${GAP}<p id="box" data-xyz-reveal xyz="fade">x</p>`, { head });
    expect(await opacity(page)).toBe(1);
  });
}

test('print shows what is waiting', async ({ page, open, browserName }) => {
  test.skip(browserName !== 'chromium', 'Print cannot be emulated.');
  await open(`${GAP}<p id="box" data-xyz-reveal xyz="fade">x</p>`);
  expect(await opacity(page)).toBe(0);
  await page.emulateMedia({ media: 'print' });
  expect(await opacity(page)).toBe(1);
});

test('a waiting right-100% causes no sideways scroll on a phone', async ({ page, open }) => {
  await page.setViewportSize({ width: 375, height: 600 });
  await open(`${GAP}<p id="box" data-xyz-reveal xyz="right-100%">x</p>`, { css });
  expect(await opacity(page)).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth)).toBe(
    0,
  );
});

test('content that is pushed down by a late image still reveals', async ({ page, open }) => {
  await open(`${GAP}<img id="late" style="display: block"><p id="box" data-xyz-reveal xyz="fade">x</p>`, { css });
  await page.evaluate(async () => (await probe.settle(), (late.style.height = '1500px')));
  await scroll(page, 2000);
  expect(await opacity(page)).toBe(0);
  await scroll(page, 9999);
  expect(await opacity(page)).toBe(1);
});

for (const [height, seen] of [
  [0, [1, 1]],
  [200, [0, 1]],
  [9000, [1, 1]],
]) {
  test(`a threshold of a half suits an element ${height}px tall`, async ({ page, open }) => {
    await open(`${GAP}<p id="box" xyz="fade" style="height: ${height}px"></p>${GAP}`, manual);
    await page.evaluate(() => void XYZ.reveal('p', { threshold: 0.5 }));
    expect([(await scroll(page, 1450), await opacity(page)), (await scroll(page, 1550), await opacity(page))]).toEqual(
      seen,
    );
  });
}

test('an element added later to a sideways scroller reveals there', async ({ page, open }) => {
  await open(
    '<div id="strip" style="display: flex; width: 300px; overflow: auto"><p style="flex: none; width: 500px"></p></div>',
    { css },
  );
  await page.evaluate(() =>
    strip.insertAdjacentHTML('beforeend', '<div><p id="box" data-xyz-reveal xyz="fade">x</p></div>'),
  );
  expect(await opacity(page)).toBe(0);
  await page.evaluate(() => (strip.scrollLeft = 999));
  expect(await opacity(page)).toBe(1);
});

for (const [name, land] of [
  ['focus', () => link.focus({ preventScroll: true })],
  ['a hash', () => (location.hash = 'link')],
]) {
  test(`${name} landing in a waiting element reveals it, once`, async ({ page, open }) => {
    await open(`${GAP}<p id="box" xyz="fade"><a id="link" href="#">x</a></p>`, manual);
    // The margin keeps scrolling from ever revealing it.
    await page.evaluate(() => void XYZ.reveal(box, { repeat: true, rootMargin: '0px 0px -90%' }));
    await countStarts(page);
    expect(await opacity(page)).toBe(0);
    await page.evaluate(land);
    expect([await opacity(page), await opacity(page), await page.evaluate(() => window.starts)]).toEqual([1, 1, 1]);
  });
}

test('a reveal does not take over from leave', async ({ page, open }) => {
  await open(`${GAP}<p id="box" data-xyz-reveal xyz="fade duration-3">x</p>`, { css });
  expect(await page.evaluate(async () => (scrollTo(0, 9999), [await XYZ.leave(box), box.hidden]))).toEqual([
    true,
    true,
  ]);
});

test('a page opened at a hash reveals its target', async ({ page, open }) => {
  await open(`${GAP}<p id="box" data-xyz-reveal xyz="fade">x</p>`, { css, hash: '#box' });
  expect(await opacity(page)).toBe(1);
});

test('observers are shared, nothing listens to scrolling, and nothing is left behind', async ({ page, open }) => {
  const body = `<div xyz="fade duration-0">${'<p>x</p>'.repeat(20)}</div>`;
  await open(body, manual);
  const result = await page.evaluate(async () => {
    const resources = probe.watchResources();
    let created = 0;
    window.IntersectionObserver = class extends IntersectionObserver {
      constructor(...rest) {
        super(...rest);
        created++;
      }
    };
    const undos = [...document.querySelectorAll('p')].map((element) => XYZ.reveal(element));
    const kinds = [...new Set(resources())].sort();
    for (const undo of undos.slice(5)) undo();
    await probe.settle();
    await probe.settle();
    return [created <= 2, kinds, resources(), document.body.innerHTML];
  });
  expect(result).toEqual([true, ['IntersectionObserver', 'focusin listener', 'hashchange listener'], [], body]);
});

test('a wrong option is an error, and hides nothing', async ({ page, open }) => {
  await open(`${GAP}<p id="box" xyz="fade">x</p>`, manual);
  for (const [options, name] of [
    [{ threshold: 2 }, 'threshold'],
    [{ rootMargin: 'far' }, 'rootMargin'],
    [{ root: 'main' }, 'root'],
    [{ once: true }, 'once'],
  ]) {
    await expect(page.evaluate((options) => XYZ.reveal(box, options), options)).rejects.toThrow(
      new RegExp(`xyz: bad .*${name}`),
    );
  }
  expect(await opacity(page)).toBe(1);
});
