import { expect, reducedMotionTest, SHEET, test } from '../support/test.js';
import { between, CSS as css, FIRST_TAB, PHOTO, PHRASE, PICTURE, SECOND_TAB, THUMB, travel } from './cases.js';

const LINE = '<i class="line" data-xyz-shared="line"></i>';
const tabs = (first, second = '') =>
  `<nav xyz="${PHRASE}"><div class="tab" id="one">${first}</div><div class="tab" id="two">${second}</div></nav>`;

for (const [how, html, change, more = ''] of [
  ['moved', tabs(LINE), () => two.append(one.firstChild)],
  ['re-created', tabs(LINE), () => ([two.innerHTML, one.innerHTML] = [one.innerHTML, ''])],
  [
    're-created a moment later',
    tabs(LINE),
    async () => {
      const html = one.innerHTML;
      one.innerHTML = '';
      await probe.frame();
      two.innerHTML = html;
    },
  ],
  [
    'shown by an attribute',
    tabs(LINE, LINE),
    () => two.parentNode.setAttribute('data-on', ''),
    '[data-on] #one .line, nav:not([data-on]) #two .line { display: none }',
  ],
  [
    'shown by visibility',
    tabs(LINE, LINE),
    () => (two.parentNode.className = 'on'),
    '.on #one .line, nav:not(.on) #two .line { visibility: hidden }',
  ],
  [
    'shown by :checked',
    tabs(LINE, `<input id="pick" type="checkbox" hidden>${LINE}`),
    () => (pick.checked = true),
    'nav:has(:checked) #one .line, #pick:not(:checked) + .line { display: none }',
  ],
]) {
  test(`an underline that is ${how} travels to the selected tab`, async ({ page, open }) => {
    await open(html, { css: css + more });
    expect(await travel(page, 'line', change)).toEqual(between(FIRST_TAB, SECOND_TAB));
  });
}

const GALLERY = (phrase) => `<img id="thumb" class="thumb" src="${PICTURE}" data-xyz-shared="photo">
  <dialog id="viewer" xyz="${phrase}"><img id="photo" class="photo" src="${PICTURE}" data-xyz-shared="photo"></dialog>`;

for (const [how, show, hide] of [
  ['enter and leave', () => void XYZ.enter(viewer), () => void XYZ.leave(viewer)],
  ['showModal and close', () => viewer.showModal(), () => viewer.close()],
]) {
  test(`with ${how}, a thumbnail grows into a dialog and shrinks back`, async ({ page, open }) => {
    await open(GALLERY('fade ease-linear duration-30'), { css });
    expect(await travel(page, 'photo', show)).toEqual(between(THUMB, PHOTO));
    expect(await travel(page, 'photo', hide)).toEqual(between(PHOTO, THUMB));
  });
}

/** The size of the gold circle in the picture, and whether the picture's corner is cut off, as they are on the screen. */
async function seen(page, [x, y]) {
  const shot = (await page.screenshot()).toString('base64');
  return page.evaluate(
    async ([shot, x, y]) => {
      const picture = await createImageBitmap(await (await fetch(`data:image/png;base64,${shot}`)).blob());
      const canvas = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
      canvas.drawImage(picture, 0, 0);
      const { data } = canvas.getImageData(0, 0, picture.width, picture.height);
      const is = (at, color) => color.every((value, channel) => Math.abs(data[at * 4 + channel] - value) < 6);
      const gold = Array.from({ length: data.length / 4 }, (_, at) => at).filter((at) => is(at, [255, 215, 0]));
      const extent = (values) => new Set(values).size;
      const circle = [
        extent(gold.map((at) => at % picture.width)),
        extent(gold.map((at) => Math.floor(at / picture.width))),
      ];
      return { circle, corner: [3, 9].map((inset) => is((y + inset) * picture.width + x + inset, [0, 128, 128])) };
    },
    [shot, x, y],
  );
}

test('on its way out of a dialog that is fading and growing, the picture is solid, whole and never stretched', async ({
  page,
  open,
}) => {
  await open(GALLERY(PHRASE), { css: `${css} dialog::backdrop { background: #0008 }` });
  await page.evaluate(async () => (await probe.settle(), void XYZ.enter(viewer), await probe.frame()));
  const at = (ms) => page.evaluate(async (ms) => (probe.seek(ms), await probe.settle(), probe.box(photo)), ms);
  expect(await at(0)).toEqual(THUMB);
  const box = await at(1500);
  const { circle, corner } = await seen(page, box);
  // The edge of the circle is blended, and so not counted.
  for (const extent of circle) expect(Math.abs(extent - box[3] * 0.6), `${circle} in ${box}`).toBeLessThanOrEqual(3);
  expect(corner).toEqual([false, true]);
  expect(await page.evaluate(([x, y]) => document.elementFromPoint(x + 50, y + 50).closest('dialog')?.id, box)).toBe(
    'viewer',
  );
});

const card = (name) => `<li class="card" id="${name}" data-xyz-shared="${name}">${name}</li>`;
const BOARD = `<div class="board" xyz="${PHRASE}"><ul id="todo" data-xyz-group>${card('a') + card('b')}</ul><ul id="done" data-xyz-group>${card('c')}</ul></div>`;

for (const [how, change] of [
  ['moved', () => done.prepend(a)],
  [
    're-created',
    () => {
      const copy = a.cloneNode(true);
      a.remove();
      done.prepend(copy);
    },
  ],
]) {
  test(`a card that is ${how} in another list travels instead of leaving and entering, and both lists glide`, async ({
    page,
    open,
  }) => {
    await open(BOARD, { css });
    expect(await travel(page, 'a', change)).toEqual(between([0, 0, 200, 50], [300, 0, 200, 50]));
    await open(BOARD, { css });
    const half = await page.evaluate(
      `probe.settle().then(${change}).then(probe.settle).then(() => (probe.seek(1500), [probe.box(b)[1], probe.box(c)[1], probe.texts('li')]))`,
    );
    expect(half).toEqual([25, 25, ['b', 'a', 'c']]);
  });
}

test('the page can be clicked during a travel, which turns around from where it is', async ({ page, open }) => {
  await open(tabs(LINE), { css });
  await page.evaluate(() =>
    document.addEventListener('click', ({ target }) => target.append(document.querySelector('.line'))),
  );
  const at = (ms) =>
    page.evaluate(async (ms) => (await probe.frame(), probe.seek(ms), probe.box(document.querySelector('.line'))), ms);
  await page.click('#two');
  const half = await at(1500);
  await page.click('#one');
  expect([half, await at(0), await at(1500)]).toEqual([
    [50, 36, 150, 4],
    [50, 36, 150, 4],
    [25, 36, 125, 4],
  ]);
});

test('two of one name at once cause no error and no motion, and an idle page does no work', async ({ page, open }) => {
  await open(tabs(LINE, LINE), { css });
  const work = await page.evaluate(async () => {
    for (let round = 0; round < 4; round++) await probe.settle();
    let calls = 0;
    const { getBoundingClientRect } = Element.prototype;
    Element.prototype.getBoundingClientRect = function () {
      calls += 1;
      return getBoundingClientRect.call(this);
    };
    await probe.settle().then(probe.settle);
    return [calls, document.getAnimations().length];
  });
  expect(work).toEqual([0, 0]);
});

test('undoing init() leaves no listener or observer', async ({ page, open }) => {
  await open(tabs(LINE), { css, head: SHEET });
  const alive = await page.evaluate(async () => {
    const listAlive = probe.watchResources();
    const stop = (await import('/dist/runtime/index.js')).init();
    await probe.settle();
    const during = listAlive().length;
    stop();
    await probe.settle();
    return [during > 0, listAlive()];
  });
  expect(alive).toEqual([true, []]);
});

reducedMotionTest('under reduced motion it is simply in its new place', async ({ page, open }) => {
  await open(tabs(LINE), { css });
  const { boxes } = await travel(page, 'line', () => two.append(one.firstChild));
  expect(boxes).toEqual([FIRST_TAB, SECOND_TAB, SECOND_TAB, SECOND_TAB]);
});

test('a scroll just before the change is allowed for', async ({ page, open }) => {
  await open(`<div style="height: 100px"></div>${tabs(LINE)}<div style="height: 2000px"></div>`, { css });
  const { boxes } = await travel(page, 'line', () => (scrollTo(0, 100), two.append(one.firstChild)));
  expect(boxes.slice(1)).toEqual(between(FIRST_TAB, SECOND_TAB).boxes.slice(1));
});

test('a card that is moved while its list is gliding starts from where it is drawn', async ({ page, open }) => {
  await open(BOARD, { css });
  const [before, after] = await page.evaluate(async () => {
    await probe.settle();
    a.remove();
    await probe.sleep(600);
    await probe.frame();
    const before = probe.box(b);
    done.prepend(b);
    for (let turn = 0; turn < 20; turn++) await null;
    return [before, probe.box(b)];
  });
  expect([after[0], before[1] < 50, Math.abs(after[1] - before[1]) <= 1]).toEqual([0, true, true]);
});

test('a card passes in front of the others', async ({ page, open }) => {
  await open(BOARD, { css });
  await page.evaluate(() =>
    probe
      .settle()
      .then(() => done.prepend(a))
      .then(probe.settle),
  );
  expect(await page.evaluate(() => (probe.seek(1500), document.elementFromPoint(320, 40).id))).toBe('a');
});
