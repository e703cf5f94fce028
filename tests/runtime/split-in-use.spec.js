// Split text among other styles, and while it changes.
import { expect, test } from '../support/test.js';

const SLOW = 'xyz="fade ease-linear duration-30"';
const opacities = (page) =>
  page.evaluate(
    async () => (
      await probe.frame(),
      [...document.querySelectorAll('xyz-piece')].map((piece) => probe.pose(piece).opacity)
    ),
  );

test('gradient text can be seen while it moves', async ({ page, open, browserName }) => {
  test.skip(browserName === 'webkit', 'It takes no screenshot here.');
  await open('<h1 id="box" class="xyz-in" xyz="down-1 duration-30" data-xyz-split>Hi there</h1>', {
    css: 'h1 { background: linear-gradient(90deg, red, blue); background-clip: text; color: transparent }',
  });
  await page.evaluate(async () => (await probe.settle(), probe.seek(1000)));
  const drawn = await page.screenshot();
  await page.evaluate(() => (box.style.visibility = 'hidden'));
  expect(drawn.equals(await page.screenshot())).toBe(false);
});

test('a piece keeps its underline, wherever that comes from', async ({ page, open }) => {
  await open(
    `<a href="#to" style="text-decoration-style: wavy; text-decoration-color: red"><h3 class="xyz-in" ${SLOW} data-xyz-split><b>Card</b></h3></a>`,
  );
  const decoration = await page.evaluate(async () => {
    await probe.settle();
    const style = getComputedStyle(document.querySelector('xyz-piece'));
    return [style.textDecorationLine, style.textDecorationStyle, style.textDecorationColor];
  });
  expect(decoration).toEqual(['underline', 'wavy', 'rgb(255, 0, 0)']);
});

test('a drop cap stays while the text moves', async ({ page, open }) => {
  await open(`<p id="box" ${SLOW} data-xyz-split>Once upon a time</p>`, {
    css: 'p::first-letter { float: left; font-size: 3em }',
  });
  const [before, during] = await page.evaluate(async () => {
    await probe.settle();
    const left = () => probe.box(box.querySelector('xyz-word:last-child'))[0];
    return [left(), (XYZ.enter(box), left())];
  });
  expect(during).toBe(before);
});

test("a picture plays with the words, one with no words plays whole, and the element's own animation runs at rest", async ({
  page,
  open,
}) => {
  await open(
    `<p id="mixed" ${SLOW} data-xyz-split>a <img id="picture"></p><p id="bare" ${SLOW} data-xyz-split><img></p>`,
    {
      css: ':where(#mixed) { animation: own 60s } @keyframes own { to { color: red } }',
    },
  );
  const names = await page.evaluate(() => [
    probe.names(mixed),
    (XYZ.leave('p'), [mixed, picture, bare].map(probe.names)),
  ]);
  expect(names).toEqual([['own'], [[], ['xyz-out-keyframes'], ['xyz-out-keyframes']]]);
});

test('a change of text does not replay an entrance', async ({ page, open }) => {
  await open('<h1 class="xyz-in" xyz="fade duration-1" data-xyz-split>Ends in <b id="count">10</b></h1>');
  const first = await page.evaluate(async () => {
    await probe.sleep(150);
    count.textContent = 9;
    await null;
    return [probe.texts('xyz-piece'), probe.pose(document.querySelector('xyz-piece')).opacity];
  });
  expect(first).toEqual([['Ends', 'in', '9'], 1]);
});

test('nor does it cut an exit short', async ({ page, open }) => {
  await open('<p id="box" xyz="fade" style="--xyz-duration: 60s" data-xyz-split>Sent <b id="count">1</b></p>');
  const states = await page.evaluate(async () => {
    const done = XYZ.leave(box);
    await probe.frame();
    count.textContent = 2;
    const early = await probe.state(done);
    probe.finish();
    return [early, await done, box.hidden];
  });
  expect(states).toEqual(['pending', true, true]);
});

test('a split row of a group plays its exit', async ({ page, open }) => {
  await open(
    '<ul id="list" data-xyz-group xyz="fade ease-linear" style="--xyz-duration: 60s"><li data-xyz-split>one two</li><li>x</li></ul>',
  );
  await page.evaluate(async () => (list.firstChild.remove(), await probe.settle(), probe.seek(30_000)));
  expect(await opacities(page)).toEqual([0.5, 0.5]);
  await page.evaluate(() => probe.finish());
  await expect.poll(() => page.evaluate(() => list.textContent)).toBe('x');
});

test('text that the parser brings in parts is all kept', async ({ page, open }) => {
  await open('');
  const texts = await page.evaluate(async () => {
    document.open();
    XYZ.init();
    for (const part of ['<p data-xyz-split>', 'one t', 'wo', '</p>']) (document.write(part), await probe.frame());
    document.close();
    return [document.querySelector('p').textContent, probe.texts('xyz-piece').join('')];
  });
  expect(texts).toEqual(['one two', 'onetwo']);
});
