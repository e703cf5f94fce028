import { expect, MODULE, SHEET, test } from '../support/test.js';
import { css, LAYOUTS } from './layouts.js';

test('called twice, or undone and called again, a group plays once per change', async ({ page, open }) => {
  await open(LAYOUTS.block, { head: SHEET + MODULE, css });
  const counts = await page.evaluate(async () => {
    const count = async () => {
      list.insertBefore(document.createElement('div'), list.lastChild);
      await null;
      const { length } = document.getAnimations();
      probe.finish();
      await probe.settle();
      return length;
    };
    const undos = [XYZ.group(list), XYZ.group('#list'), XYZ.init(), XYZ.init()];
    const counts = [await count()];
    for (const undo of undos) undo();
    counts.push(await count());
    XYZ.group(list);
    return [...counts, await count()];
  });
  // An entrance, the glide of the last row, and that of the container.
  expect(counts).toEqual([3, 0, 3]);
});

test('1,000 idle rows cost no timer or frame, and 100 mounts leave nothing', async ({ page, open, browserName }) => {
  await open('<main id="app"></main>', { head: SHEET + MODULE });
  const result = await page.evaluate(async () => {
    const resources = probe.watchResources();
    XYZ.init();
    const baseline = resources();
    app.innerHTML = `<ul data-xyz-group xyz="fade">${'<li>x</li>'.repeat(1000)}</ul>`;
    await probe.settle();
    let work = 0;
    const { requestAnimationFrame, setInterval } = window;
    window.requestAnimationFrame = window.setInterval = () => work++;
    await probe.sleep(200);
    Object.assign(window, { requestAnimationFrame, setInterval });
    const idle = [work, resources().includes('timer')];

    window.mounted = [];
    for (let cycle = 0; cycle < 100; cycle++) {
      app.innerHTML = '<ul data-xyz-group xyz="fade"><li data-xyz-reveal>x</li><li>y</li><li>z</li></ul>';
      await null;
      mounted.push(new WeakRef(app.firstChild));
      app.firstChild.children[1].remove();
      await null;
      app.replaceChildren();
    }
    await probe.settle();
    return [idle, resources().length - baseline.length];
  });
  expect(result).toEqual([[0, false], 0]);
  if (browserName === 'chromium') {
    // The browser itself holds on to the last few nodes that it styled.
    const retained = async () => (
      await page.requestGC(),
      page.evaluate(() => mounted.filter((list) => list.deref()).length)
    );
    await expect.poll(retained).toBeLessThan(3);
  }
});
