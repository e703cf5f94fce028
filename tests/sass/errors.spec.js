import { expect, test } from '../support/test.js';
import { COMPILERS } from './compilers.js';

for (const [version, { compile }] of COMPILERS) {
  test.describe(`Sass ${version}`, () => {
    for (const [source, settings, message] of [
      [`a { @include xyz-apply('grayscale-2'); }`, '', /unknown level "2" of "grayscale". It takes no level/],
      [`$a: spring('bouncy');`, '', /unknown spring "bouncy". Use one of: default, gentle/],
      [`$a: spring($mass: 0);`, '', /the mass of a spring must be a positive number/],
      [`a { @include xyz-apply('fade fdae'); }`, '', /unknown word "fdae" in "fade fdae"\. Use one of: .*fade, right/],
      [`a { @include xyz-apply('out-up-7'); }`, '', /unknown level "7" of "up"\. Use one of: 0, 1, 2, 3, 4, 5, 25%/],
      [`a { @include xyz-utility('twirl'); }`, '', /unknown utility "twirl"\. Use one of: .*fade/],
      [`a { @include xyz-utility('up', 'enter'); }`, '', /unknown mode "enter"\. Use one of: all, in, out, appear/],
      ['', `$xyz-utilities: fade sparkle`, /unknown utility "sparkle"/],
      ['', `$xyz-modes: 'in' 'exit'`, /unknown mode "exit"/],
      ['', `$xyz-extra-levels: ('size': (1: 1px))`, /unknown scale "size" in \$xyz-extra-levels/],
      ['', `$xyz-breakpoints: ('tablet': 50rem)`, /unknown breakpoint "tablet"/],
      ['', `$xyz-breakpoints: ('md': 50)`, /"md" must be a width in px, em or rem/],
      [`a { @include xyz-apply('tablet:up') }`, '', /unknown breakpoint "tablet" in "tablet:up"/],
      [`a { @include xyz-apply('hover-stagger') }`, '', /"stagger" cannot follow "hover-"/],
      [`a { @include xyz-apply('out-still') }`, '', /"still" takes no mode/],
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
