// What Chromium's own trace says of where the work is done.
import { compileFiles } from '../support/on-demand.js';
import { expect, MODULE, SCRIPT, SHEET, test } from '../support/test.js';

test.skip(({ browserName }) => browserName !== 'chromium', 'Only Chromium gives a trace.');

async function trace(page, action) {
  const browser = page.context().browser();
  const categories = [
    'devtools.timeline',
    'disabled-by-default-devtools.timeline.stack',
    'disabled-by-default-devtools.timeline.frame',
    'blink.animations',
  ];
  await browser.startTracing(page, { categories });
  await action();
  return JSON.parse(await browser.stopTracing()).traceEvents.sort((a, b) => a.ts - b.ts);
}

/** Starts a motion, and counts what happens in a second of it during which no script runs. */
async function workDuring(page, start) {
  const events = await trace(page, async () => {
    await page.evaluate(start);
    await page.evaluate(async () => {
      await probe.settle();
      await Promise.all(document.getAnimations().map(({ ready }) => ready));
      await probe.sleep(100);
      console.timeStamp('from');
      await probe.sleep(1000);
      console.timeStamp('to');
    });
  });
  const [from, to] = ['from', 'to'].map((mark) => events.findIndex(({ args }) => args.data?.message === mark));
  const count = (name) => events.slice(from, to).filter((event) => event.name === name).length;
  return {
    isDrawn: count('DrawFrame') > 2,
    restylesPerFrame: count('UpdateLayoutTree') > 2,
    isRefused: events.some(({ name, args }) => name === 'Animation' && args.data?.compositeFailed > 0),
  };
}

const SLOW = 'style="--xyz-duration: 60s"';
const LIST = `<ul id="list" data-xyz-group xyz="fade" ${SLOW}><li>a</li><li>b</li><li>c</li></ul>`;
const box = (phrase) => `<p id="box" hidden xyz="${phrase}" ${SLOW}>Text</p>`;

for (const sheet of ['full', 'on-demand']) {
  const headFor = async (html) =>
    (sheet === 'full' ? SHEET : `<style>${(await compileFiles(html + SCRIPT)).css}</style>`) + SCRIPT;

  for (const [name, html, start] of [
    ['an entrance', box('fade small up'), () => void XYZ.enter(box)],
    ['a rhythm', box('shake'), () => void XYZ.enter(box)],
    ['play()', box('shake').replace('hidden', ''), () => void XYZ.play(box)],
    ['the glide of a reordered list', LIST, () => list.append(list.firstChild)],
  ]) {
    test(`${name} runs on the compositor, with the ${sheet} sheet`, async ({ page, open }) => {
      await open(html, { head: await headFor(html) });
      expect(await workDuring(page, start)).toEqual({ isDrawn: true, restylesPerFrame: false, isRefused: false });
    });
  }
}

test('the trace shows it when a motion needs the main thread', async ({ page, open }) => {
  await open(box('expand-height'));
  expect(await workDuring(page, () => void XYZ.enter(box))).toMatchObject({ restylesPerFrame: true, isRefused: true });
});

test('a reveal that arrives forces no style or layout, as a call does', async ({ page, open }) => {
  const cards = '<p data-xyz-reveal>x</p><p class="called">x</p>'.repeat(10);
  await open(`<main xyz="fade right-100% stagger-0.5 duration-1" style="margin-top: 900px">${cards}</main>`, {
    css: 'p { height: 100px }',
    head: SHEET + MODULE,
  });
  await page.evaluate(() => (XYZ.init(), XYZ.reveal('.called', { xyz: 'fade duration-1' }), probe.settle()));
  const forcedBy = async (action) => {
    const events = await trace(page, () => page.evaluate(action));
    const forced = events.filter(({ name }) => name === 'UpdateLayoutTree' || name === 'Layout');
    const callers = forced.flatMap(({ args }) => args.beginData?.stackTrace?.[0] ?? []);
    // On a busy machine an animation may be so late that it is checked on, which is no part of arriving.
    return callers
      .filter(({ url, functionName }) => url.includes('/dist/') && functionName !== 'isStalled')
      .map(({ functionName }) => functionName);
  };
  const scrollThrough = async () => {
    for (let top = 0; top < 4000; top += 200) (scrollTo(0, top), await probe.frame());
    while (document.querySelector('.xyz-appear')) await probe.frame();
  };
  expect(await forcedBy(scrollThrough)).toEqual([]);
  expect(await page.evaluate(() => probe.pose(document.querySelector('p:last-child')).opacity)).toBe(1);
  expect(await forcedBy(() => XYZ.leave('p'))).not.toEqual([]);
});
