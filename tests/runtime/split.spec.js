import { DEV_SCRIPT, expect, MODULE, reducedMotionTest, SCRIPT, SHEET, test } from '../support/test.js';

const PHRASE = 'xyz="fade up-2 stagger-1"';
const manual = { head: SHEET + MODULE };
const pieces = (page) => page.evaluate(async () => (await probe.settle(), probe.texts('xyz-piece')));

for (const [by, text, expected] of [
  ['', 'Say it,  and\n it&nbsp;moves.', ['Say', 'it,', 'and', 'it\u00a0moves.']],
  ['words', 'one<br>two', ['one', 'two']],
  ['letters', 'e\u0301👩‍👩‍👧🇯🇵 a', ['e\u0301', '👩‍👩‍👧', '🇯🇵', 'a']],
  ['words', '今日は「天気」です。', ['今日', 'は', '「天気」', 'です。']],
  ['words', 'แมวกินปลา', ['แมว', 'กิน', 'ปลา']],
  ['letters', 'مرحبا بكم ok', ['مرحبا', 'بكم', 'o', 'k']],
  ['words', '&lt;img src=x&gt;', ['<img', 'src=x>']],
]) {
  test(`data-xyz-split="${by}" splits ${JSON.stringify(text)}`, async ({ page, open }) => {
    await open(`<p data-xyz-split="${by}">${text}</p>`);
    expect(await pieces(page)).toEqual(expected);
  });
}

for (const [way, html, start] of [
  ['a class', `<p id="box" class="xyz-in" ${PHRASE} TEXT</p>`],
  ['a call', `<p id="box" hidden ${PHRASE} TEXT</p>`, () => void XYZ.enter(box)],
  ['a reveal', `<p id="box" data-xyz-reveal ${PHRASE} TEXT</p>`],
  ['a nested class', `<div class="xyz-in"><p id="box" class="xyz-nested" ${PHRASE} TEXT</p></div>`],
]) {
  test(`by ${way}, the element stays still and its pieces stagger across inline markup`, async ({ page, open }) => {
    const text = 'data-xyz-split>One <a href="#to">two <em>three</em></a> four';
    await open(html.replace('TEXT', text), { css: ':root { --xyz-duration-default: 60s }' });
    if (start) await page.evaluate(start);
    const result = await page.evaluate(async () => {
      await probe.settle();
      probe.seek(0);
      const piece = box.querySelector('a em xyz-piece');
      return [
        probe.pose(box),
        probe.delays('xyz-piece'),
        probe.pose(piece).opacity,
        probe.box(piece)[1] < probe.box(box)[1] - 15,
      ];
    });
    expect(result).toEqual([{ opacity: 1, x: 0, y: 0, scale: 1 }, [0, 100, 200, 300], 0, true]);
  });
}

test('a call waits for the last piece', async ({ page, open }) => {
  await open(`<p id="box" xyz="fade duration-1 stagger-30" data-xyz-split>a b c</p>`);
  const result = await page.evaluate(async () => {
    const done = XYZ.leave(box);
    for (const animation of document.getAnimations().slice(0, -1)) animation.finish();
    const early = await probe.state(done);
    probe.finish();
    return [early, await done, box.hidden];
  });
  expect(result).toEqual(['pending', true, true]);
});

test('play() moves the pieces, and not the element', async ({ page, open }) => {
  await open('<p id="box" data-xyz-split>one two</p>');
  const result = await page.evaluate(async () => {
    const done = XYZ.play(box, { xyz: 'up-2 ease-pulse stagger-5' });
    probe.seek(500);
    const [first, second] = [...box.querySelectorAll('xyz-piece')].map((piece) => probe.box(piece)[1]);
    const { y } = probe.pose(box);
    probe.finish();
    await done;
    return [first - second, y, getComputedStyle(box.querySelector('xyz-piece')).display];
  });
  expect(result).toEqual([-20, 0, 'inline']);
});

test('lines stagger by line, also after a resize', async ({ page, open }) => {
  await open(`<p id="box" class="xyz-in" ${PHRASE} data-xyz-split="lines">aaa bbb <b>ccc</b> ddd</p>`, {
    css: 'p { font: 20px monospace; width: 8ch }',
  });
  const delays = () => page.evaluate(async () => (await probe.settle(), probe.delays('xyz-piece')));
  expect(await delays()).toEqual([0, 0, 100, 100]);
  await page.evaluate(() => (box.style.width = '12ch'));
  expect(await delays()).toEqual([0, 0, 0, 100]);
});

const PARAGRAPHS = [
  'AVAILABLE To You: the <em>waves</em>, (<a href="#to">a link</a>), and words that wrap over a few lines of text.',
  'A well-known, long-lived, state-of-the-art thing—with dashes—and more.',
  '今日は「天気」がとても良いです。明日も晴れるでしょう。散歩に行きましょう。',
  'ב-15% הנחה על 20 30 - מוצרים Big 40 חדשים',
  '<span style="text-transform: capitalize">well-known over<b>flow</b> mmm</span>',
  'مرحبا بكم في هذا الموقع Hello world الجميل جدا والمفيد للجميع 123 كل يوم',
];

for (const by of ['words', 'letters']) {
  test(`text split into ${by} lies where it did, at rest and while it plays`, async ({ page, open }) => {
    await open(PARAGRAPHS.map((text) => `<p xyz="fade duration-30" dir="auto">${text}</p>`).join(''), {
      ...manual,
      css: 'p { font: 24px/36px sans-serif; width: 300px; text-indent: 20px }',
    });
    const [before, ...after] = await page.evaluate(async (by) => {
      /** The middle of each character. */
      function places() {
        const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
        const range = new Range();
        const found = [];
        while (walker.nextNode()) {
          for (const { 0: character, index } of walker.currentNode.data.matchAll(/\S/g)) {
            range.setStart(walker.currentNode, index);
            range.setEnd(walker.currentNode, index + 1);
            const { x, y, width, height } = [...range.getClientRects()].sort((a, b) => b.width - a.width)[0];
            found.push({ character, x: x + width / 2, y: y + height / 2 });
          }
        }
        return found;
      }
      const whole = places();
      XYZ.split('p', { by });
      await probe.settle();
      const atRest = places();
      XYZ.enter('p');
      return [whole, atRest, places()];
    }, by);
    for (const places of after) {
      const isMoved = ({ x, y }, at) => Math.hypot(x - before[at].x, y - before[at].y) > 3;
      expect(
        places
          .filter(isMoved)
          .map(({ character }) => character)
          .join(''),
      ).toBe('');
    }
  });
}

const HEADLINE = `<h1 id="box" class="xyz-in" xyz="fade duration-0" data-xyz-split="letters">Say it, <em>it moves</em></h1>`;

test('it is found whole', async ({ page, open }, { project }) => {
  test.skip(project.name === 'oldest', 'In this build of Chromium, `find` matches nothing, not even plain text.');
  await open(HEADLINE);
  const isFound = () => page.evaluate(() => (getSelection().removeAllRanges(), window.find('it, it moves')));
  await expect.poll(isFound).toBe(true);
});

test('it is copied once and whole', async ({ page, open }) => {
  await open(HEADLINE);
  await expect.poll(() => page.evaluate(() => box.hasAttribute('data-xyz-rested'))).toBe(true);
  const copied = await page.evaluate(() => (getSelection().selectAllChildren(box), getSelection().toString().trim()));
  expect(copied).toBe('Say it, it moves');
});

for (const state of ['class="xyz-in"', '']) {
  test(`it is read once and whole ${state}`, async ({ page, open, browserName }) => {
    test.skip(browserName !== 'chromium', 'Only Chromium shows its accessibility tree.');
    await open(`<h1 ${state} xyz="fade duration-30" data-xyz-split="letters">Say <a href="#to">it now</a></h1>`);
    await page.evaluate(() => probe.settle());
    const session = await page.context().newCDPSession(page);
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    const namesOf = (roles) =>
      nodes
        .filter(({ role, ignored }) => !ignored && roles.test(role.value))
        .map(({ name }) =>
          name.value
            .replace(/\p{Cf}/gu, '')
            .replace(/\s+/g, ' ')
            .trim(),
        )
        .filter(Boolean);
    expect([namesOf(/heading|link|image/), namesOf(/StaticText/).sort()]).toEqual([
      ['Say it now', 'it now'],
      ['Say', 'it', 'now'],
    ]);
  });
}

test('with no stylesheet, nothing is kept from a screen reader', async ({ page, open }) => {
  await open('<h1 data-xyz-split="letters">Hi</h1>', { head: SCRIPT });
  expect([await pieces(page), await page.evaluate(() => probe.texts('[aria-hidden]'))]).toEqual([['H', 'i'], []]);
});

test('with the script in the head, no frame shows the text unsplit', async ({ page, open }) => {
  await open(`<script>window.seen = new Set(); (function look() { if (window.box) seen.add(probe.texts('xyz-piece').join('|')); requestAnimationFrame(look) })()</script>
    <p id="box" class="xyz-in" ${PHRASE} data-xyz-split>one two</p><script src="/tests/support/probe.js?slow"></script>`);
  expect(await page.evaluate(async () => (await probe.settle(), [...seen]))).toEqual(['one|two']);
});

test('while a script is late the text is unseen, and if none comes it plays whole', async ({ page, open }) => {
  await open(`<p id="box" class="xyz-in" ${PHRASE} data-xyz-split>one two</p>`, { head: SHEET });
  expect(await page.evaluate(() => [900, 1500].map((ms) => (probe.seek(ms), probe.pose(box).opacity)))).toEqual([0, 1]);
});

test('it is split again however it changes, and the undo restores the very nodes', async ({ page, open }) => {
  await open('<p id="box">one <b id="bold">two</b></p>', manual);
  await page.evaluate(() => {
    window.alive = probe.watchResources();
    window.node = box.firstChild;
    window.undo = XYZ.split(box);
  });
  for (const [change, expected] of [
    [() => void (node.data = 'uno dos '), 'uno dos two'],
    [() => void (bold.textContent = 'tres cuatro'), 'uno dos tres cuatro'],
    [() => box.append(' cinco'), 'uno dos tres cuatro cinco'],
    [() => box.lastChild.previousSibling.remove(), 'uno dos tres cuatro'],
  ]) {
    await page.evaluate(change);
    expect(await pieces(page)).toEqual(expected.split(' '));
  }
  expect(
    await page.evaluate(() => (undo(), [box.outerHTML, box.firstChild === node, box.childNodes.length, alive()])),
  ).toEqual(['<p id="box">uno dos <b id="bold">tres cuatro</b></p>', true, 2, []]);
});

test('a copy of split text is split once, not twice', async ({ page, open }) => {
  await open('<p data-xyz-split>one two</p>');
  await page.evaluate(() => void (document.body.innerHTML += ''));
  expect(await pieces(page)).toEqual(['one', 'two']);
});

test('very long text plays as one piece, with a warning', async ({ page, open, warnings, browserName }) => {
  await open(`<p id="box" xyz="fade"></p>`, { head: SHEET + DEV_SCRIPT });
  const result = await page.evaluate(() => {
    box.textContent = 'word '.repeat(1001);
    XYZ.split(box);
    XYZ.enter(box);
    return [box.children.length, probe.names(box)];
  });
  expect(result).toEqual([0, ['xyz-in-keyframes']]);
  if (browserName !== 'webkit')
    await expect.poll(() => warnings).toEqual([expect.stringContaining('over 5000 characters')]);
});

test('a wrong value is reported, and the text plays whole', async ({ page, open, errors }) => {
  await open('<p id="box" class="xyz-in" xyz="fade" data-xyz-split="chars">one two</p>');
  expect(await page.evaluate(() => [box.innerHTML, probe.names(box)])).toEqual(['one two', ['xyz-in-keyframes']]);
  expect(errors.splice(0)).toEqual([expect.stringContaining('bad by; use "words", "letters" or "lines"')]);
});

reducedMotionTest('under reduced motion every piece is there at once', async ({ page, open }) => {
  await open(`<p class="xyz-in" ${PHRASE} data-xyz-split>one two</p>`);
  expect(
    await page.evaluate(
      () => (probe.seek(0), [...document.querySelectorAll('xyz-piece')].map((piece) => probe.pose(piece).opacity)),
    ),
  ).toEqual([1, 1]);
});
