// Breakpoints, and hover and press, in the scan and in its warnings.
import { expect, test } from '@playwright/test';
import { compileFiles } from '../../support/on-demand.js';

for (const [name, text, expected] of [
  [
    'a.html',
    '<p xyz="fade max-md:up lg:out-left-[3rem] md:hover-big-1">',
    'fade lg:out-left-[3rem] max-md:up md:hover-big-1',
  ],
  ['a.jsx', "<p xyz={xyz('fade', { 'md:left': isWide, up: true })} />", 'fade md:left up'],
  ['a.jsx', "const effect = 'md:left lg:duration-12';\n<p xyz={effect} />", 'lg:duration-12 md:left'],
  ['a.jsx', "const side = far ? 'up' : 'left';\n<p xyz={`md:${side}`} />", 'left md:left md:up up'],
  ['a.jsx', '<p xyz={`md:skew-up-${n}`} />', [0, 1, 2, 3, 4, 5].map((level) => `md:skew-up-${level}`).join(' ')],
  ['a.jsx', '<p xyz={`${size}:up`} />', 'lg:up max-lg:up max-md:up max-sm:up max-xl:up md:up sm:up xl:up'],
  ['a.jsx', "const sides = { sm: 'up', md: 'left' };\n<p xyz={sides[size]} />", 'left up'],
  ['a.jsx', '<p className={cn("md:left-0 lg:duration-300")} xyz="fade" />', 'fade'],
  [
    'a.html',
    '<main data-xyz-page xyz="md:up max-md:still">',
    'duration-0 fade in-duration-0 in-fade max-md:still md:in-up md:out-up md:up out-duration-0 out-fade',
  ],
]) {
  test(`${name}: ${text}`, async () => {
    const { css, warnings } = await compileFiles({ [name]: text });
    expect([[...new Set(css.match(/(?<=\[xyz~=")[^"]+/g))].sort().join(' '), warnings]).toEqual([expected, []]);
  });
}

for (const [phrase, expected] of [
  ['md:lfet', 'Did you mean "md:left"?'],
  ['hover:up-1', 'Did you mean "hover-up-1"?'],
  ['hover-scale-1', 'Did you mean "hover-small-1" or "hover-big-1"?'],
  ['tablet:up', 'A word takes one breakpoint: "sm", "max-sm"'],
  ['md:max-lg:up', 'A word takes one breakpoint'],
  ['hover-stagger', '"hover-" goes before a word that moves'],
  ['out-still', 'write "out-duration-0"'],
  ['md:up md:down', '"md:down" and "md:up" cancel each other'],
  ['fade up pulse', '"fade" beside "pulse" makes the element blink'],
]) {
  test(`"${phrase}" gets a warning`, async () => {
    const { warnings } = await compileFiles(`<p xyz="${phrase}">`);
    expect(warnings).toEqual([expect.stringContaining(expected)]);
  });
}

test('words for different widths or states do not clash', async () => {
  const { warnings } = await compileFiles(
    '<p xyz="up md:down hover-down-1 press-up-1"><p xyz="in-pulse out-fade"><p xyz="fade ping">',
  );
  expect(warnings).toEqual([]);
});

test('a page without these words gets none of their rules', async () => {
  const { css } = await compileFiles('<p class="xyz-in" xyz="fade up">');
  expect(css).not.toMatch(/hover|clip|tada|scroll|width/);
});

test("a user's own word wins over a new one of ours", async () => {
  const { css } = await compileFiles('<p class="xyz-in" xyz="still hover-up-1 wipe-up">', {
    phrases: { still: 'fade', 'hover-up-1': 'left', 'wipe-up': 'small' },
  });
  expect(css).not.toMatch(/:hover|clip|\]\{--xyz-motion:0\}/);
});

test('a wrong breakpoint names the right ones', async () => {
  for (const breakpoints of [{ tablet: '50rem' }, { md: 'wide' }]) {
    await expect(compileFiles('', { breakpoints })).rejects.toThrow(
      'widths in px, em or rem for any of sm, md, lg, xl',
    );
  }
});
