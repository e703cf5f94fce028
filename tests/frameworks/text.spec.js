import { createRequire } from 'node:module';
import { SHEET } from '../support/test.js';
import { expect, test } from './harness.js';

const serverHtml = (name, ...input) =>
  createRequire(import.meta.url)('../../.cache/apps/text.cjs')[name].html(...input);

for (const name of ['react', 'vue', 'svelte']) {
  test(`${name}: XyzText plays from the server's HTML alone, hydrates in place, and follows its text`, async ({
    page,
    open,
  }) => {
    await open(`<main>${await serverHtml(name, 'Hi <b>', 'letters')}</main>`, { head: SHEET });
    const fromServer = await page.evaluate(() => [
      box.localName,
      box.textContent,
      probe.names(box),
      probe.delays('xyz-piece'),
    ]);
    expect(fromServer).toEqual(['h1', 'Hi <b>', [], [0, 100, 200, 300, 400]]);

    await page.addScriptTag({ url: '/.cache/apps/text.js' });
    const hydrated = await page.evaluate(async (name) => {
      probe.seek(0);
      const before = document.getAnimations();
      const setText = app[name].hydrate('Hi <b>', 'letters');
      await probe.sleep(100).then(probe.settle);
      const kept = document.getAnimations().filter((animation) => before.includes(animation)).length;
      setText('Yo');
      await probe.settle();
      return [kept, probe.texts('xyz-piece')];
    }, name);
    expect(hydrated).toEqual([5, ['Y', 'o']]);
  });

  test(`${name}: XyzText can be found when it hydrates after its entrance`, async ({ page, open }) => {
    await open(`<main>${await serverHtml(name, 'late news', 'letters')}</main>`, { head: SHEET });
    await page.evaluate(() => (probe.finish(), probe.settle()));
    await page.addScriptTag({ url: '/.cache/apps/text.js' });
    await page.evaluate((name) => void app[name].hydrate('late news', 'letters'), name);
    const isFound = () => page.evaluate(() => (getSelection().removeAllRanges(), window.find('late news')));
    await expect.poll(isFound).toBe(true);
  });

  test(`${name}: XyzText that hydrates after its entrance does not replay it for new text`, async ({ page, open }) => {
    await open(`<main>${await serverHtml(name, 'late', 'words')}</main>`, { head: SHEET });
    await page.evaluate(() => (probe.finish(), probe.settle()));
    await page.addScriptTag({ url: '/.cache/apps/text.js' });
    const opacities = await page.evaluate(async (name) => {
      const setText = app[name].hydrate('late', 'words');
      await probe.sleep(100).then(probe.settle);
      setText('other news');
      await probe.settle();
      return [...box.querySelectorAll('xyz-piece')].map((piece) => probe.pose(piece).opacity);
    }, name);
    expect(opacities).toEqual([1, 1]);
  });

  test(`${name}: XyzText counts its lines once it is laid out`, async ({ page, open }) => {
    await open(`<main>${await serverHtml(name, 'aaa bbb ccc', 'lines')}</main>`, {
      head: SHEET,
      css: 'h1 { font: 20px monospace; width: 8ch }',
    });
    await page.addScriptTag({ url: '/.cache/apps/text.js' });
    await page.evaluate((name) => void app[name].hydrate('aaa bbb ccc', 'lines'), name);
    await expect.poll(() => page.evaluate(() => probe.delays('xyz-piece'))).toEqual([0, 0, 100]);
  });
}

for (const name of ['react-19', 'vue', 'svelte']) {
  test(`${name}: play() goes on while the framework renders the element`, async ({ page, start }) => {
    await start(
      name,
      { keys: ['a'], props: { xyz: 'fade duration-0' } },
      { head: `${SHEET}<script src="/dist/xyz.global.js"></script>` },
    );
    const offset = await page.evaluate(async () => {
      await show('a').then(rest);
      XYZ.play(a, { xyz: 'right-4 ease-pulse' });
      probe.seek(500);
      await show('a', { className: 'invalid', props: { xyz: 'small' } });
      return probe.pose(a).x;
    });
    expect(offset).toBe(40);
  });
}

const APP = { head: `${SHEET}<script src="/.cache/apps/text.js"></script>` };

test('react: a callback ref on XyzText is called on mount and on unmount', async ({ page, open }) => {
  await open('<main></main>', APP);
  expect(await page.evaluate(() => app.renderInReact('p'))).toEqual({ calls: ['p', null], shown: 'One two' });
});

test('react: XyzText shows its text in a tag that drops its ref, and warns', async ({ page, open, logged }) => {
  await open('<main></main>', APP);
  expect(await page.evaluate(() => app.renderInReact().shown)).toBe('One two');
  await expect.poll(() => logged.splice(0).join()).toContain('ref');
});

for (const text of ['今日は天気がいいので、東京スカイツリーへ行きました。', 'แมวของฉันชอบกินปลาทูทุกเช้า']) {
  test(`react: ${text} hydrates, however the server has cut it`, async ({ page, open }) => {
    await open(`<main>${await serverHtml('react', text, 'words')}</main>`, APP);
    const isKept = await page.evaluate(async (text) => {
      const served = box.querySelector('xyz-piece');
      app.react.hydrate(text, 'words');
      await probe.sleep(100).then(probe.settle);
      return served.isConnected;
    }, text);
    expect(isKept).toBe(true);
  });
}

test('svelte: XyzText prints nothing for null', async () => {
  expect(await serverHtml('svelte', null, 'words')).not.toContain('null');
});
