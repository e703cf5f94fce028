import fc from 'fast-check';
import { expect, reducedMotionTest, test } from '../support/test.js';
import { ATTRIBUTES, items, css, LAYOUTS } from './layouts.js';

for (const [name, change] of [
  ['removed', () => box.remove()],
  ['moved', () => list.append(box)],
]) {
  test(`a child that is ${name} during its entrance goes on from its pose`, async ({ page, open }) => {
    await open(LAYOUTS.block, { css });
    const [before, after] = await page.evaluate(`(async () => {
      const box = list.insertBefore(document.createElement('div'), a);
      do await probe.frame(); while (probe.pose(box).opacity < 0.2);
      const before = probe.pose(box).opacity;
      (${change})();
      await probe.frame();
      return [before, box.isConnected ? probe.pose(box).opacity : -1];
    })()`);
    expect(Math.abs(after - before)).toBeLessThan(0.15);
  });
}

test('stagger counts the children that change together, and loading the page is no change', async ({ page, open }) => {
  await open(
    LAYOUTS.block
      .replace('fade', 'fade stagger-1')
      .replace('<div id="c"', '<script src="/tests/support/probe.js?slow"></script><div id="c"'),
  );
  const result = await page.evaluate(async () => {
    const atLoad = document.getAnimations().length;
    e.remove();
    c.remove();
    list.insertAdjacentHTML('beforeend', '<p>x</p><p>y</p><p>z</p>');
    await null;
    return [atLoad, probe.delays('.xyz-in'), [c, e].map(probe.delay)];
  });
  expect(result).toEqual([0, [0, 100, 200], [0, 100]]);
});

test('a reordered child keeps its focus, text and selection', async ({ page, open }) => {
  await open(`<div ${ATTRIBUTES}>${items((id) => `<p id="${id}"><input id="${id}Input"></p>`)}</div>`);
  await page.locator('#bInput').fill('hello');
  const result = await page.evaluate(async () => {
    bInput.setSelectionRange(1, 3);
    list.append(...[...list.children].reverse());
    await probe.frame();
    const kept = [document.activeElement.id, bInput.value, bInput.selectionStart, bInput.selectionEnd];
    bInput.blur();
    await probe.frame();
    list.append(b);
    await probe.frame();
    return [kept, document.activeElement.localName];
  });
  expect(result).toEqual([['bInput', 'hello', 1, 3], 'body']);
});

test('after any changes at any spacing, the list holds what was asked for', async ({ page, open }) => {
  await open('');
  const change = fc.record({
    item: fc.nat(5),
    before: fc.option(fc.nat(5)),
    remove: fc.boolean(),
    gap: fc.constantFrom(-1, 0, 5, 30),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 12 }), async (changes) => {
      const [actual, expected] = await page.evaluate(async (changes) => {
        const html = `<div xyz="fade up duration-0.5"><p>0</p><p>1</p><p>2</p></div>`;
        document.body.innerHTML = html + html;
        const lists = [...document.body.children];
        const pools = lists.map((list) => [
          ...list.children,
          ...[3, 4, 5].map((text) => Object.assign(document.createElement('p'), { textContent: text })),
        ]);
        const undo = XYZ.group(lists[0]);
        for (const { item, before, remove, gap } of changes) {
          const anchored = before !== item && pools[1][before]?.parentNode;
          pools.forEach((pool, index) =>
            remove ? pool[item].remove() : lists[index].insertBefore(pool[item], anchored ? pool[before] : null),
          );
          if (gap >= 0) await (gap ? probe.sleep(gap) : null);
        }
        do await probe.frame();
        while (document.getAnimations().length);
        const result = lists.map((list, index) => [list.outerHTML, ...pools[index].map((item) => item.outerHTML)]);
        undo();
        return result;
      }, changes);
      expect(actual).toEqual(expected);
    }),
    { seed: 11, numRuns: Number(process.env.XYZ_RUNS ?? 25) },
  );
});

reducedMotionTest('under reduced motion, a list changes at once', async ({ page, open }) => {
  await open(LAYOUTS.block, { css });
  const result = await page.evaluate(async () => {
    const top = probe.box(a)[1];
    a.remove();
    await null;
    const moved = probe.box(b)[1] === top;
    await probe.settle();
    return [moved, list.textContent];
  });
  expect(result).toEqual([true, 'bcde']);
});
