import { bundle } from '../../../scripts/sizes.js';
import { expect, test } from '../../support/test.js';
import { start } from './harness.js';

for (const [mode, overlaps] of [
  [undefined, false],
  ['immediate', true],
]) {
  test(`an ordinary link plays the provider's springs in mode ${mode}`, async ({ page }) => {
    await start(page);
    const result = await page.evaluate(async (mode) => {
      const calls = new Set();
      const callbacks = Object.fromEntries(
        ['onStart', 'onFrame', 'onRest'].map((name) => [name, () => calls.add(name)]),
      );
      setUp({
        provider: {
          mode,
          leave: { opacity: 0, config: { duration: 200 } },
          enter: { transform: 'translateX(100px)', config: 'wobbly', ...callbacks },
        },
      });
      plain.click();
      const samples = await probe.sample(arrived('c').then(probe.settle), () => [
        window.a && window.c && getComputedStyle(a).visibility === 'visible',
        window.c ? probe.pose(wrapper('c')).x : 0,
      ]);
      const moves = samples.map(([, x]) => x);
      return [samples.some(([both]) => both), Math.max(...moves) > 50, Math.min(...moves) < -5, [...calls]];
    }, mode);
    expect(result).toEqual([overlaps, true, true, ['onStart', 'onFrame', 'onRest']]);
  });
}

test('PageTransition replaces the default effect with its own styles', async ({ page }) => {
  await start(page, { own: { transitionTime: 300 } });
  const result = await page.evaluate(async () => {
    const seen = [probe.pose(a.parentNode).opacity];
    plain.click();
    for (const id of 'ac') {
      await until(() => window[id]?.parentNode.getAnimations().length);
      probe.seek(150);
      seen.push([probe.pose(window[id].parentNode).opacity, wrapper(id).getAnimations().length]);
      probe.finish();
    }
    await arrived('c');
    return [...seen, probe.pose(c.parentNode).opacity];
  });
  expect(result).toEqual([1, [0.5, 0], [0.5, 0], 1]);
});

for (const [ani, expected] of [
  [{ fade: true }, { faded: true }],
  [
    { swipe: true, direction: 'left', top: 'entry', entryOffset: 20 },
    { old: -160, fresh: 800 },
  ],
  [{ cover: true, bg: 'red' }, { panel: [0, 0, 800, 600] }],
  [
    { paintDrip: true, hex: '#00f' },
    { panel: [0, 0, 800, 600], color: 'rgb(0, 0, 255)' },
  ],
  [{ morph: { from: '.photo', to: '.photo' } }, { photoGap: [0, 0, 0, 0] }],
]) {
  test(`AniLink ${Object.keys(ani)[0]} plays, and leaves nothing`, async ({ page }) => {
    await start(page, { ani: { ...ani, duration: 1.2 } });
    const result = await page.evaluate(async () => {
      to_b.click();
      await until(() => document.getAnimations().length && (window.b || document.querySelector('html > div')));
      const panel = document.querySelector('html > div');
      const at = (ms, read) => (probe.seek(ms), read());
      const seen = panel
        ? at(600, () => ({ panel: probe.box(panel), color: getComputedStyle(panel).backgroundColor }))
        : {
            fresh: at(0, () => probe.box(b)[0]),
            faded: at(600, () => [...'ab'].every((id) => probe.pose(wrapper(id)).opacity % 1)),
            photoGap: at(600, () =>
              probe
                .box(a.querySelector('.photo'))
                .map((value, index) => value - probe.box(b.querySelector('.photo'))[index]),
            ),
            old: at(1200, () => probe.box(a)[0]),
          };
      probe.finish();
      await arrived('b');
      await probe.settle();
      return { ...seen, left: [document.getAnimations().length, document.querySelectorAll('html > div').length] };
    });
    expect(result).toMatchObject({ ...expected, left: [0, 0] });
  });
}

test('a portal is a fixed layer outside the pages', async ({ page }) => {
  await start(page);
  expect(
    await page.evaluate(() => [
      portal.parentNode.parentNode.localName,
      portal.parentNode.style.zIndex,
      portal.parentNode.style.position,
    ]),
  ).toEqual(['body', '1200', 'fixed']);
});

test('each part tree-shakes', async () => {
  const code = await bundle(
    "export { TransitionProvider, TransitionViews, TransitionLink } from 'xyz-motion/react/pages'",
  );
  expect(code).toContain('exiting');
  expect(code).not.toMatch(/paint-drip|createPortal|IntersectionObserver|NAVIGATE|transitionStyles/);
  expect(await bundle("export { TransitionPortal } from 'xyz-motion/react/pages'")).not.toMatch(/exiting|xyz:/);
});
