import { expect, test } from '../support/test.js';
import { css, LAYOUTS, near } from './layouts.js';

for (const [name, body] of Object.entries(LAYOUTS)) {
  test(`nothing jumps in ${name}, even when changes interrupt each other`, async ({ page, open }) => {
    await open(body, { css });
    const { steps, ending } = await page.evaluate(async () => {
      const { a, b, c, d, e } = window;
      const html = [b, d].map((item) => item.outerHTML);
      await probe.settle();
      list.scrollTop = 30;
      if (window.spacer) spacer.style.height = '70px';

      const steps = [];
      const fresh = Object.assign(a.cloneNode(true), { id: 'f' });
      for (const change of [() => b.remove(), () => list.prepend(e), () => (a.after(fresh), d.remove())]) {
        const boxes = () => [a, b, c, d, e].map(probe.box);
        const before = boxes();
        change();
        await null;
        steps.push([before, boxes()]);
        probe.seek(1000);
      }
      const midway = [probe.pose(b).opacity, probe.pose(fresh).opacity, b.inert];
      probe.finish();
      await probe.settle();
      const restored = [b, d].every((item, index) => item.outerHTML === html[index]);
      return {
        steps,
        ending: [midway, [...list.children].map(({ id }) => id).join(''), restored, document.getAnimations().length],
      };
    });
    for (const [before, after] of steps) expect(after).toEqual(near(before));
    expect(ending).toEqual([[0.67, 0.33, true], 'eafc', true, 0]);
  });
}

test('a glide is half way at half time, and keeps a translate of its own', async ({ page, open }) => {
  await open(LAYOUTS.block, { css: `${css} #b { translate: 9px }` });
  const moved = await page.evaluate(async () => {
    const before = probe.box(b);
    list.append(a);
    await null;
    probe.seek(1500);
    return [0, 1].map((axis) => probe.box(b)[axis] - before[axis]);
  });
  expect(moved).toEqual([0, -26]);
});

test('places stay fresh when a child is resized', async ({ page, open }) => {
  await open(LAYOUTS.block, { css });
  const [before, after] = await page.evaluate(async () => {
    const item = c;
    a.style.height = '120px';
    await probe.settle();
    const before = [item, d].map(probe.box);
    item.remove();
    await null;
    return [before, [item, d].map(probe.box)];
  });
  expect(after).toEqual(before);
});

test('a child that expands makes its own room', async ({ page, open }) => {
  await open(LAYOUTS.block.replace('fade', 'expand-height'), { css: '#list > div { height: 40px }' });
  const moved = await page.evaluate(async () => {
    const top = probe.box(a)[1];
    list.prepend(document.createElement('div'));
    await null;
    return [0, 1500].map((ms) => (probe.seek(ms), probe.box(a)[1] - top));
  });
  expect(moved).toEqual([0, 20]);
});
