// Any other code that changes split text wins, and so does the reader.
import { expect, MODULE, SHEET, test } from '../support/test.js';

const drawn = (page) => page.evaluate(() => probe.settle().then(() => probe.texts('xyz-piece').join(' ')));

test('editable text is never split, so typing works', async ({ page, open, browserName }) => {
  test.skip(browserName === 'webkit', 'The WebKit driver has no keyboard.');
  await open('<p id="box" contenteditable data-xyz-split="letters">Hi</p>');
  await page.evaluate(() => (box.focus(), getSelection().selectAllChildren(box), getSelection().collapseToEnd()));
  await page.keyboard.type('gher', { delay: 30 });
  expect(await page.evaluate(() => box.innerHTML)).toBe('Higher');
});

for (const [name, change, text] of [
  ['firstChild.data', () => (box.firstChild.data = 'New words'), 'New words'],
  ['appendData', () => box.firstChild.appendData(' too'), 'Old text too'],
]) {
  test(`a change through ${name} shows`, async ({ page, open }) => {
    await open('<p id="box" data-xyz-split>Old text</p>');
    await drawn(page);
    await page.evaluate(change);
    expect(await drawn(page)).toBe(text);
  });
}

test('an attribute that JSX renders as "true" is bare, and as "false" is off', async ({ page, open }) => {
  await open(`<ul data-xyz-group="true"><li data-xyz-reveal="true" data-xyz-split="true">One two</li></ul>
    <p data-xyz-split="false" data-xyz-reveal="false">Three</p>`);
  expect(await drawn(page)).toBe('One two');
  expect(await page.evaluate(() => probe.pose(document.querySelector('p')).opacity)).toBe(1);
});

test('a page translator has to translate only once', async ({ page, open }) => {
  await open('<p id="box" data-xyz-split>One two three</p>');
  const result = await page.evaluate(async () => {
    let rounds = 0;
    for (let pass = 0; pass < 5; pass++) {
      await probe.settle();
      const walker = document.createTreeWalker(box, NodeFilter.SHOW_TEXT);
      const fresh = [];
      while (walker.nextNode()) {
        if (walker.currentNode.data.trim() && !walker.currentNode.parentElement.closest('font'))
          fresh.push(walker.currentNode);
      }
      for (const node of fresh)
        node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data.toUpperCase() }));
      if (fresh.length > 0) rounds += 1;
    }
    return [rounds, box.innerText.trim()];
  });
  expect(result).toEqual([1, 'ONE TWO THREE']);
});

test('a selection is kept while the text is split, plays and is put back', async ({ page, open }) => {
  await open('<p id="box" xyz="fade duration-1">One two three</p>', { head: SHEET + MODULE });
  const selected = await page.evaluate(async () => {
    getSelection().setBaseAndExtent(box.firstChild, 2, box.firstChild, 9);
    const read = () => probe.settle().then(() => String(getSelection()));
    const undo = XYZ.split(box, { by: 'letters' });
    const texts = [await read()];
    await XYZ.enter(box);
    texts.push(await read());
    undo();
    return [...texts, await read()];
  });
  expect(selected).toEqual(Array(3).fill('e two t'));
});

test('an element that is removed without its undo is freed', async ({ page, open, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only Chromium collects garbage on request.');
  await open('', { head: SHEET + MODULE });
  await page.evaluate(async () => {
    window.references = ['words', 'letters', 'lines'].map((by) => {
      const element = Object.assign(document.body.appendChild(document.createElement('p')), { textContent: 'One two' });
      XYZ.split(element, { by });
      return new WeakRef(element);
    });
    await probe.settle();
    document.body.replaceChildren();
  });
  const alive = async () => {
    await page.evaluate(() => probe.settle());
    await page.requestGC();
    return page.evaluate(() => references.filter((reference) => reference.deref()).length);
  };
  await expect.poll(alive).toBe(0);
});

test('the conjuncts of Kannada and Sinhala stay whole', async ({ page, open }) => {
  await open('<p data-xyz-split="letters">ಕನ್ನಡ ශ්‍රී</p>');
  expect(await drawn(page)).toBe('ಕನ್ನಡ ශ්‍රී');
});
