import { tokensOf } from '../support/compare.js';
import { distance } from '../support/oscillator.js';
import { expect, test } from '../support/test.js';
import { COMPILERS, startPose } from './compilers.js';

for (const [version, { compile, render }] of COMPILERS) {
  test.describe(`Sass ${version}`, () => {
    test('levels can be replaced and added to', async ({ page, open }) => {
      const settings = `$xyz-utilities: up delay, $xyz-translate-levels: ('far': 5rem, 7: 7px), $xyz-extra-levels: ('delay': (12: 1.2s))`;
      const css = compile('@include xyz-utilities;', `${settings}, $xyz-time-levels: (1: 0.1s), $xyz-token-modes: ()`);
      expect(tokensOf(css)).toEqual(['delay', 'delay-1', 'delay-12', 'up', 'up-far', 'up-7']);
      await render(open, '<p id="box" class="xyz-in" xyz="up-far delay-12">x</p>', '@include xyz-all;', settings);
      expect([(await startPose(page)).y, await page.evaluate(() => probe.delay(box))]).toEqual([-80, 1200]);
    });

    test("a user's utilities get levels, mode forms and a clean slate", async ({ page, open }) => {
      const settings = `$xyz-extra-utilities: (
        'slide': (scale: 'translate', variables: 'translate-x' 'translate-y', sign: -2),
        'glow': (levels: ('big': 20px), default: 4px))`;
      await render(
        open,
        '<div id="box" class="xyz-in" xyz="in-slide-2 glow-big"><p xyz="glow"></p><p xyz></p></div>',
        '@include xyz-all;',
        settings,
      );
      expect(await startPose(page)).toMatchObject({ x: -40, y: -40 });
      const glows = await page.evaluate(() =>
        [box, ...box.children].map((element) => getComputedStyle(element).getPropertyValue('--xyz-glow')),
      );
      expect(glows).toEqual(['20px', '4px', '']);
    });

    test('modes, the attribute and the index levels can be chosen', async ({ page, open }) => {
      const settings = `$xyz-modes: 'in' 'out', $xyz-attribute: 'data-motion', $xyz-index-levels: 30`;
      const css = compile('@include xyz-all;', settings);
      expect([css.includes('appear-keyframes'), css.includes('nth-child(30)'), css.includes('nth-child(31)')]).toEqual([
        false,
        true,
        false,
      ]);
      await open('<p id="box">x</p>', { head: `<style>${css}</style><script src="/dist/xyz.global.js"></script>` });
      expect(await page.evaluate(() => (XYZ.enter(box, { xyz: 'in-up-2' }), probe.pose(box).y))).toBe(-20);
    });

    test("a user's library is one entry of the states", async ({ page, open }) => {
      const settings = `$xyz-states: ('mine': (open: '.is-open', closed: '.is-closing', side: 'data-at'))`;
      const html = '<p id="box" class="xyz-auto is-open" data-at="left" xyz="anchor-2">x</p>';
      await render(open, html, '@include xyz-all;', settings);
      expect(await startPose(page)).toMatchObject({ x: 20, y: 0 });
      expect(await page.evaluate(() => (box.classList.add('is-closing'), probe.names(box)))).toEqual([
        'xyz-out-keyframes',
      ]);
      expect(() => compile('@include xyz-all;', `$xyz-states: ('mine': (opened: '.a'))`)).toThrow(
        /unknown key "opened" in the entry "mine"/,
      );
    });

    test('spring() follows the oscillator, and a named one becomes a token', async ({ page }) => {
      const css = compile(
        `@use 'sass:map'; $it: spring($tension: 300, $friction: 10, $mass: 2); a { b: map.get($it, easing); c: map.get($it, duration) } @include xyz-utilities;`,
        `$xyz-utilities: ease, $xyz-token-modes: (), $xyz-spring-levels: ('snap': (tension: 500, friction: 20, clamp: true))`,
      );
      const [, easing, seconds] = /b: (.*);\s+c: (.*)s;/.exec(css);
      expect(
        await distance(page, { tension: 300, friction: 10, mass: 2 }, { easing, duration: seconds * 1000 }),
      ).toBeLessThan(0.03);
      expect(tokensOf(css).filter((token) => token.includes('spring'))).toEqual(['ease-spring-snap']);
    });
  });
}
