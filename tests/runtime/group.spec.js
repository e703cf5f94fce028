import fc from 'fast-check';
import { expect, MODULE, reducedMotionTest, SCRIPT, SHEET, test } from '../support/test.js';

const ATTRIBUTES = 'id="list" data-xyz-group xyz="fade ease-linear duration-30"';
const items = (make) => [...'abcde'].map(make).join('');
const divs = items((id) => `<div id="${id}">${id}</div>`);
const css = 'body { margin: 0 } #list > div { height: 40px; margin: 4px; padding: 3px; border: 1px solid }';

const LAYOUTS = {
  block: `<div ${ATTRIBUTES} style="margin: 30px; padding: 10px; border: 5px solid">${divs}</div>`,
  flex: `<div ${ATTRIBUTES} style="display: flex; gap: 8px; justify-content: center">${divs}</div>`,
  grid: `<div ${ATTRIBUTES} style="display: grid; grid-template-columns: 1fr 1fr">${divs}</div>`,
  table: `<table style="width: 400px"><thead><tr><th>Name<th>Size</thead><tbody ${ATTRIBUTES}>${items((id) => `<tr id="${id}"><td style="height: 30px;">${id}<td>1</tr>`)}</tbody></table>`,
  'a scrolled box': `<div ${ATTRIBUTES} style="height: 100px; overflow: auto; overflow-anchor: none">${divs}</div>`,
  'a container that has moved': `<div id="spacer"></div><div ${ATTRIBUTES}>${divs}</div>`,
  'a container anchored at the bottom': `<div ${ATTRIBUTES} style="position: fixed; bottom: 10px; width: 200px">${divs}</div>`,
  'a centred container': `<div style="display: grid; height: 500px; align-items: center"><div ${ATTRIBUTES}>${divs}</div></div>`,
};

const near = (boxes) => boxes.map((box) => box.map((value) => expect.closeTo(value, -0.5)));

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

test('a leaving row keeps its columns', async ({ page, open }) => {
  await open(LAYOUTS.table);
  const [before, after] = await page.evaluate(async () => {
    const row = b;
    const before = [...row.cells].map(probe.box);
    row.remove();
    await null;
    return [before, [...row.cells].map(probe.box)];
  });
  expect(after).toEqual(near(before));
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

test('a leaving child takes no focus and no part in its form', async ({ page, open }) => {
  await open(`<form ${ATTRIBUTES}><p><input id="old" type="radio" name="size" value="old" checked></p></form>`);
  const result = await page.evaluate(async () => {
    list.innerHTML = '<p><input type="radio" name="size" value="new" checked></p>';
    await null;
    old.focus();
    return [[...new FormData(list)], document.activeElement === old];
  });
  expect(result).toEqual([[['size', 'new']], false]);
});

test('a child may come back, move to another list, or leave by itself', async ({ page, open }) => {
  await open(`${LAYOUTS.block}<div id="other" data-xyz-group xyz="fade"></div>`, { css });
  const result = await page.evaluate(async () => {
    const { a, b, c } = window;
    const starts = [];
    document.addEventListener('xyz:start', ({ target, detail }) => starts.push(`${target.id} ${detail.mode}`));
    for (const change of [
      () => a.remove(),
      () => list.prepend(a),
      () => other.append(b),
      () => XYZ.leave(c, { remove: true, duration: 0 }),
    ])
      await change();
    await probe.frame();
    probe.finish();
    await probe.settle();
    return [starts, a.outerHTML, list.textContent, other.textContent, list.style.position];
  });
  expect(result).toEqual([['a out', 'a in', 'b in', 'c out'], '<div id="a">a</div>', 'ade', 'b', '']);
});

test('a removed child goes, whatever else wants to play on it', async ({ page, open }) => {
  await open(
    '<form id="list" data-xyz-group xyz="fade duration-1"><p id="a" data-xyz-reveal><input required></p><p id="b">b</p></form>',
  );
  const result = await page.evaluate(async () => {
    const { a, b } = window;
    await probe.settle();
    for (const child of [a, b]) (child.remove(), await null, await null);
    const during = [a.className, list.checkValidity()];
    XYZ.enter(b);
    while (list.firstChild && document.getAnimations().length) await probe.settle();
    return [during, list.innerHTML];
  });
  expect(result).toEqual([['xyz-out', true], '']);
});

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
  expect(counts).toEqual([2, 0, 2]);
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

test('follows Alpine', async ({ page, open }) => {
  await open(
    `<div x-data="{ names: ['a', 'b', 'c'] }"><button @click="names = ['c', 'd', 'a']">go</button>
     <ul ${ATTRIBUTES}><template x-for="name in names" :key="name"><li x-text="name"></li></template></ul></div>`,
    { head: `${SHEET}${SCRIPT}<script defer src="/node_modules/alpinejs/dist/cdn.min.js"></script>` },
  );
  await page.evaluate(async () => (await probe.settle(), probe.finish()));
  await page.locator('button').click();
  await expect.poll(() => page.evaluate(() => probe.texts('.xyz-in'))).toEqual(['d']);
  await expect.poll(() => page.evaluate(() => probe.texts('.xyz-out'))).toEqual(['b']);
  await page.evaluate(() => probe.finish());
  await expect.poll(() => page.evaluate(() => probe.texts('li'))).toEqual(['c', 'd', 'a']);
});

test('follows htmx', async ({ page, open }) => {
  const swap = `hx-get="/page?html=${encodeURIComponent('<li id="fresh">new</li>')}" hx-swap="outerHTML"`;
  await open(`<ul ${ATTRIBUTES}><li ${swap}>old</li><li>kept</li></ul>`, {
    head: `${SHEET}${SCRIPT}<script src="/node_modules/htmx.org/dist/htmx.min.js"></script>`,
  });
  await page.getByText('old').click();
  await expect.poll(() => page.evaluate(() => probe.texts('.xyz-in'))).toEqual(['new']);
  await expect.poll(() => page.evaluate(() => probe.texts('.xyz-out'))).toEqual(['old']);
  await page.evaluate(() => probe.finish());
  await expect.poll(() => page.evaluate(() => probe.texts('li'))).toEqual(['new', 'kept']);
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
