import * as sass1 from 'sass-embedded';
import * as sass2 from 'sass-embedded-2';
import { compareSheets, read, tokensOf } from '../support/compare.js';
import { distance } from '../support/oscillator.js';
import { expect, test } from '../support/test.js';

for (const [version, sass] of Object.entries({ 1: sass1, 2: sass2 })) {
  const compile = (source, settings) =>
    sass.compileString(`@use 'scss' as * ${settings ? `with (${settings})` : ''}; ${source}`, {
      loadPaths: ['.'],
      logger: { warn: (message) => expect(message).toBe('') },
    }).css;

  test.describe(`Sass ${version}`, () => {
    const render = (open, body, ...source) => open(body, { head: `<style>${compile(...source)}</style>` });
    const startPose = (page) => page.evaluate(() => (probe.seek(0), probe.pose(box)));

    test('loading the API emits nothing', () => {
      expect(compile('')).toBe('');
    });

    test('xyz-all, and xyz-core with xyz-utilities, give the shipped sheet', async ({ page }) => {
      const css = compile('@include xyz-all;');
      expect(compile('@include xyz-core; @include xyz-utilities;')).toBe(css);
      const compare = await compareSheets(page, read('dist/xyz.css'), css);
      const plain = tokensOf(css).filter((token) => !/^(in|out|appear)-/.test(token));
      expect(
        (await compare(plain.map((token) => `<div class="xyz-in" xyz="${token}"></div>`).join(''))).differences,
      ).toEqual([]);
      expect(tokensOf(css)).toEqual(tokensOf(read('dist/xyz.css')));
    });

    test('xyz-apply and xyz-utility work with the core alone', async ({ page, open }) => {
      const source = `@include xyz-core;
        #box { @include xyz-apply('fade-25%  in-up-3 out-small inherit stagger-rev-1 ease-in-out'); @include xyz-utility('right', 'in', 2); }`;
      await render(open, '<p id="box" class="xyz-in">x</p><p></p>', source);
      expect(await startPose(page)).toEqual({ opacity: 0.75, x: 20, y: -30, scale: 1 });
      expect(await page.evaluate(() => probe.delay(box))).toBe(100);
    });

    test('xyz-make-keyframes makes a token, and xyz-var reads mode forms', async ({ page, open }) => {
      const source = `@include xyz-all;
        @include xyz-make-keyframes('indent') using ($mode) { from { text-indent: xyz-var('indent', $mode, 7px); } }
        .applied { @include xyz-apply('in-indent'); }`;
      await render(
        open,
        `<p class="xyz-in" xyz="indent"></p><p class="xyz-appear" xyz="indent" style="--xyz-indent: 1px; --xyz-appear-indent: 9px"></p>
         <p class="xyz-in" xyz="out-indent"></p><p class="xyz-in applied"></p>`,
        source,
      );
      const seen = await page.evaluate(
        () => (
          probe.seek(0),
          [...document.querySelectorAll('p')].map((p) => [probe.names(p)[1], getComputedStyle(p).textIndent])
        ),
      );
      expect(seen).toEqual([
        ['xyz-in-indent', '7px'],
        ['xyz-appear-indent', '9px'],
        [undefined, '0px'],
        ['xyz-in-indent', '7px'],
      ]);
    });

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

    test('xyz-apply switches on the words that have keyframes of their own', async ({ page, open }) => {
      await render(
        open,
        '<p id="box" class="xyz-in">x</p>',
        `@include xyz-core; p { @include xyz-apply('blur-1 in-expand-height out-expand-width'); }`,
      );
      expect(await page.evaluate(() => probe.names(box))).toEqual([
        'xyz-in-keyframes',
        'xyz-in-filter',
        'xyz-in-height',
      ]);
    });

    for (const [source, settings, message] of [
      [`a { @include xyz-apply('grayscale-2'); }`, '', /unknown level "2" of "grayscale". It takes no level/],
      [`$a: spring('bouncy');`, '', /unknown spring "bouncy". Use one of: default, gentle/],
      [`$a: spring($mass: 0);`, '', /the mass of a spring must be a positive number/],
      [`a { @include xyz-apply('fade fdae'); }`, '', /unknown token "fdae" in "fade fdae"\. Use one of: .*fade, right/],
      [`a { @include xyz-apply('out-up-7'); }`, '', /unknown level "7" of "up"\. Use one of: 0, 1, 2, 3, 4, 5, 25%/],
      [`a { @include xyz-utility('spin'); }`, '', /unknown utility "spin"\. Use one of: .*fade/],
      [`a { @include xyz-utility('up', 'enter'); }`, '', /unknown mode "enter"\. Use one of: all, in, out, appear/],
      ['', `$xyz-utilities: fade sparkle`, /unknown utility "sparkle"/],
      ['', `$xyz-modes: 'in' 'exit'`, /unknown mode "exit"/],
      ['', `$xyz-extra-levels: ('size': (1: 1px))`, /unknown scale "size" in \$xyz-extra-levels/],
      ['', `$xyz-skew-levels: 1 2`, /levels of "skew" must be a map/],
      ['', `$xyz-extra-utilities: ('tilt': (scale: 'angle'))`, /unknown scale "angle" in the utility "tilt"/],
      ['', `$xyz-extra-utilities: ('tilt': (levels: (1: 1deg)))`, /"tilt" has levels, so it also needs a `default`/],
    ]) {
      test(`rejects ${source}${settings}`, () => {
        expect(() => compile(source, settings)).toThrow(message);
      });
    }
  });
}
