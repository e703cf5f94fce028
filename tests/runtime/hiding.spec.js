import { expect, SCRIPT, SHEET, test } from '../support/test.js';

test('remove detaches after xyz:end has bubbled, unless a listener brings it back', async ({ page, open }) => {
  await open('<ul id="list" xyz="fade duration-0.5"><li>a</li><li>b</li></ul>');
  const result = await page.evaluate(async () => {
    const [first, second] = list.children;
    list.addEventListener(
      'xyz:end',
      ({ target, detail }) => target === second && detail.mode === 'out' && XYZ.enter(second),
    );
    await XYZ.leave(list.children, { remove: true });
    return [first.outerHTML, list.textContent, probe.shown(second)];
  });
  expect(result).toEqual(['<li>a</li>', 'b', true]);
});

test('toggle goes by where each element is heading', async ({ page, open }) => {
  await open(
    '<div xyz="fade duration-0.5"><p id="a">a</p><p id="b" hidden>b</p><p id="c" style="display: none">c</p></div>',
  );
  const result = await page.evaluate(async () => {
    const shown = () => [a, b, c].map(probe.shown);
    await XYZ.toggle('p');
    const once = shown();
    const twice = [await Promise.all([XYZ.toggle('p'), XYZ.toggle('p')]), shown()];
    await XYZ.toggle('p', true);
    const forcedIn = shown();
    await XYZ.toggle('p', false, { remove: true });
    return [once, twice, forcedIn, document.querySelectorAll('p').length];
  });
  expect(result).toEqual([
    [false, true, true],
    [
      [false, true],
      [false, true, true],
    ],
    [true, true, true],
    0,
  ]);
});

for (const [name, head] of [
  ['with', SHEET + SCRIPT],
  ['without', SCRIPT],
]) {
  test(`SVG elements and flex panels are really hidden ${name} the stylesheet`, async ({ page, open }) => {
    const body = `<svg><circle id="dot" r="9" xyz="fade duration-0.5"></circle></svg><div id="panel" style="display: flex;"><button id="inner">x</button></div>`;
    await open(body, { head });
    const result = await page.evaluate(async () => {
      const promise = XYZ.leave([dot, panel]);
      const names = probe.names(dot);
      await promise;
      inner.focus();
      const away = [dot.getBoundingClientRect().width, probe.shown(inner), document.activeElement === inner];
      await XYZ.enter([dot, panel]);
      return [names, away, document.body.innerHTML];
    });
    expect(result).toEqual([name === 'with' ? ['xyz-out-keyframes'] : [], [0, false, false], body]);
  });
}

test('a panel hidden by leave can be shown by clearing hidden', async ({ page, open }) => {
  await open('<div id="panel" xyz="fade duration-0.5">x</div>', { css: '#panel { display: flex }' });
  const result = await page.evaluate(async () => {
    await XYZ.leave(panel);
    const away = probe.shown(panel);
    panel.hidden = false;
    return [away, probe.shown(panel)];
  });
  expect(result).toEqual([false, true]);
});
