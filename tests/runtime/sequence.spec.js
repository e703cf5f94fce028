import { readFileSync } from 'node:fs';
import { onDemand } from '../support/sheets.js';
import { expect, reducedMotionTest, SCRIPT, SHEET, test } from '../support/test.js';

const HERO = (step) => `
  <h1 class="${step}" xyz="fade stagger-1 duration-10" data-xyz-split>One two three</h1>
  <p class="${step}" xyz="fade delay-1 duration-5">Text</p>
  <div xyz="fade stagger-2 duration-5"><button class="${step}">a</button><button class="${step}">b</button></div>
  <small class="${step}" xyz="fade duration-5">End</small>`;
const HERO_STARTS = [0, 100, 200, 1300, 1800, 2000, 2500];

const steps = (count, more = () => '') =>
  Array.from({ length: count }, (_, index) => `<p class="xyz-nested" ${more(index)}>${index}</p>`).join('');
const box = (content, attributes = 'data-xyz-sequence') =>
  `<section id="box" ${attributes} xyz="fade ease-linear duration-10">${content}</section>`;

/** Runs in the page: the delay of each animation below `#box`, in document order. */
const readStarts = () =>
  box
    .getAnimations({ subtree: true })
    .filter(({ effect }) => effect.target !== box)
    .map(({ effect }) => Math.round(effect.getTiming().delay));
const startsOf = (page) => page.evaluate(`probe.settle().then(${readStarts})`);
const startsAfter = (page, call) => page.evaluate(`(XYZ.${call}(box), (${readStarts})())`);

for (const [name, headFor] of Object.entries({ full: () => SHEET, 'on demand': onDemand })) {
  test(`${name}: on page load, each step waits for the pieces, the stagger and the delay of the one before`, async ({
    page,
    open,
  }) => {
    const html = `<section id="box" data-xyz-sequence>${HERO('xyz-in')}</section>`;
    await open(html, { head: (await headFor(html)) + SCRIPT });
    const starts = await startsOf(page);
    expect(starts).toEqual(HERO_STARTS);
  });
}

test('steps that are noticed a frame late still do not overlap', async ({ page, open }) => {
  await open(box(steps(3)));
  await page.evaluate(async () => {
    await probe.frame();
    box.classList.add('xyz-in');
    // A busy browser sends the first event when the animations have run for a while.
    for (const animation of document.getAnimations()) animation.currentTime = 40;
  });
  expect(await startsOf(page)).toEqual([0, 1000, 2000]);
});

test('enter waits for the last step, and so does xyz:end', async ({ page, open }) => {
  await open(`<section id="box" data-xyz-sequence hidden>${HERO('xyz-nested')}</section>`);
  const result = await page.evaluate(async () => {
    const events = [];
    box.addEventListener('xyz:end', () => events.push('end'));
    const done = XYZ.enter(box);
    const starts = document
      .getAnimations()
      .slice(1)
      .map(({ effect }) => Math.round(effect.getTiming().delay));
    for (const each of document.getAnimations().slice(0, -1)) each.finish();
    const early = [await probe.state(done), events.length];
    probe.finish();
    return [starts, early, await done, events, box.querySelectorAll('[style*=delay]').length];
  });
  expect(result).toEqual([HERO_STARTS, ['pending', 0], true, ['end'], 0]);
});

for (const [attribute, more, entrance, exit] of [
  ['data-xyz-sequence', undefined, [0, 1000, 2000], [2000, 1000, 0]],
  ['data-xyz-sequence="60%"', undefined, [0, 600, 1200], [1200, 600, 0]],
  ['data-xyz-sequence="150ms"', undefined, [0, 150, 300], [300, 150, 0]],
  ['data-xyz-sequence', (index) => (index === 1 ? 'data-xyz-with' : ''), [0, 0, 1000], [1000, 1000, 0]],
  ['data-xyz-sequence', (index) => (index === 1 ? 'hidden' : ''), [0, 1000], [1000, 0]],
  ['data-xyz-sequence="150ms"', (index) => (index === 1 ? 'xyz="still"' : ''), [0, 0, 150], [150, 0, 0]],
  ['data-xyz-sequence="false"', undefined, [0, 0, 0], [0, 0, 0]],
]) {
  test(`${attribute} ${more?.(1) ?? ''}: exits play in reverse order`, async ({ page, open }) => {
    await open(box(steps(3, more), attribute));
    expect(await startsAfter(page, 'enter')).toEqual(entrance);
    await page.evaluate(() => (probe.finish(), probe.settle()));
    expect(await startsAfter(page, 'toggle')).toEqual(exit);
    const [own, last] = await page.evaluate(() =>
      [box, box.firstChild].map((each) => each.getAnimations()[0].effect.getComputedTiming().endTime),
    );
    expect(own, 'the container leaves with the last step').toBe(last);
  });
}

test('sequences nest, and a step lasts until its nested elements have ended', async ({ page, open }) => {
  const card = '<div class="xyz-nested"><b class="xyz-nested" xyz="fade delay-10"></b></div>';
  await open(box(`${card}<div data-xyz-sequence="50%">${steps(2)}</div>${steps(1)}`));
  expect(await startsAfter(page, 'enter')).toEqual([0, 1000, 1500, 2000, 3000]);
});

test('an interruption turns each step around from where it is', async ({ page, open }) => {
  await open(box(steps(3), 'data-xyz-sequence hidden'));
  const result = await page.evaluate(async () => {
    const opacities = () => [...box.children].map((each) => probe.pose(each).opacity);
    const advance = (ms) => document.getAnimations().forEach((each) => (each.pause(), (each.currentTime += ms)));
    const entrance = XYZ.enter(box);
    advance(1400);
    const seen = [opacities()];
    const exit = XYZ.leave(box);
    for (const ms of [0, 400, 500]) seen.push((advance(ms), opacities()));
    XYZ.enter(box);
    for (const ms of [0, 500, 1500]) seen.push((advance(ms), opacities()));
    return [seen, await entrance, await exit];
  });
  expect(result).toEqual([
    [
      [1, 0.4, 0],
      [1, 0.4, 0],
      [1, 0, 0],
      [0.5, 0, 0],
      [0.5, 0, 0],
      [1, 0, 0],
      [1, 1, 0.5],
    ],
    false,
    false,
  ]);
});

test('a reveal on the container plays it', async ({ page, open }) => {
  await open(`<div style="height: 2000px"></div>${box(steps(3), 'data-xyz-sequence data-xyz-reveal')}`);
  await page.evaluate(async () => {
    box.scrollIntoView();
    while (!box.matches('.xyz-appear')) await probe.frame();
  });
  expect(await startsOf(page)).toEqual([0, 1000, 2000]);
});

test("a class that the page's own code adds plays it, and so does sequence() until it is undone", async ({
  page,
  open,
}) => {
  await open(box(steps(3), ''));
  await page.evaluate(
    () => ((window.undo = XYZ.sequence('#box', { next: 200 })), probe.settle().then(() => box.classList.add('xyz-in'))),
  );
  // The delays count from the frame in which the class was noticed.
  const [first, second, third] = await startsOf(page);
  expect([first, second > 0 && second <= 200, third > second]).toEqual([0, true, true]);
  await page.evaluate(() => (window.undo(), (box.className = ''), probe.settle()));
  expect(await startsAfter(page, 'enter')).toEqual([0, 0, 0]);
});

test('if the script comes late, nothing plays twice', async ({ page, open }) => {
  await open(box(steps(3), 'data-xyz-sequence class="xyz-in"'), { head: SHEET });
  await page.evaluate(() => probe.seek(600));
  await page.addScriptTag({ content: readFileSync('dist/xyz.global.js', 'utf8') });
  expect(
    await page.evaluate(async () => (await probe.settle(), [...box.children].map((each) => probe.pose(each).opacity))),
  ).toEqual([0.6, 0.6, 0.6]);
});

reducedMotionTest('under reduced motion nothing waits', async ({ page, open }) => {
  await open(box(steps(3), 'data-xyz-sequence="5s"'));
  expect(await startsAfter(page, 'enter')).toEqual([0, 0, 0]);
});

test('a wrong value is reported, and the steps still play in turn', async ({ page, open, errors }) => {
  await open(box(steps(2), 'data-xyz-sequence="soon"'));
  expect(await startsAfter(page, 'enter')).toEqual([0, 1000]);
  await expect.poll(() => errors.splice(0).join()).toContain('bad data-xyz-sequence; use a share such as "60%"');
  await expect(page.evaluate(() => XYZ.sequence(box, { overlap: 1 }))).rejects.toThrow('use { next } with a share');
});
