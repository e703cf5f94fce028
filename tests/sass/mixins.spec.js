import { compareSheets, read, tokensOf } from '../support/compare.js';
import { expect, test } from '../support/test.js';
import { COMPILERS, startPose } from './compilers.js';

for (const [version, { compile, render }] of COMPILERS) {
  test.describe(`Sass ${version}`, () => {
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
  });
}
