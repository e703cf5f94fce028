import fc from 'fast-check';
import * as sass from 'sass-embedded';
import { BOTH_SHEETS, onDemand } from '../support/sheets.js';
import { DEV_SCRIPT, expect, SCRIPT, SHEET, test } from '../support/test.js';

const WIDTHS = { sm: 640, md: 768, lg: 1024, xl: 1280 };

const fromSass = (settings, body) =>
  `<style>${sass.compileString(`@use 'index' as * with (${settings}); ${body}`, { loadPaths: ['scss'] }).css}</style>`;

async function at(page, width, read) {
  await page.setViewportSize({ width, height: 600 });
  return page.evaluate(`probe.frame().then(${read})`);
}

const awayPose = () => (probe.seek(0), [probe.pose(box).x, probe.pose(box).y, getComputedStyle(box).animationDuration]);

const PHRASE = 'fade max-md:up-1 md:left-2 lg:duration-10 xl:in-right-3';
const HTML = `<p id="box" class="xyz-in" xyz="${PHRASE}">x</p>`;

for (const [name, headFor, html = HTML] of [
  ['on demand', () => onDemand(HTML, { breakpoints: { lg: 900 } })],
  [
    'a named phrase',
    (html) => onDemand(html, { breakpoints: { lg: '900px' }, phrases: { arrive: PHRASE } }),
    HTML.replace(PHRASE, 'arrive'),
  ],
  [
    '$xyz-extra-words',
    () =>
      fromSass(
        `$xyz-extra-words: '${PHRASE}', $xyz-utilities: 'fade', $xyz-breakpoints: ('lg': 900px)`,
        '@include xyz-all;',
      ),
  ],
  [
    'xyz-apply',
    () => fromSass("$xyz-breakpoints: ('lg': 900px)", `@include xyz-core; p { @include xyz-apply('${PHRASE}') }`),
  ],
]) {
  test(`${name}: each word applies at its widths, which can be set`, async ({ page, open }) => {
    await open(html, { head: await headFor(html) });
    const poses = [];
    for (const width of [767, 768, 900, 1280]) poses.push(await at(page, width, awayPose));
    expect(poses).toEqual([
      [0, -10, '0.5s'],
      [-20, 0, '0.5s'],
      [-20, 0, '1s'],
      [30, 0, '1s'],
    ]);
  });
}

test('in generated phrases, the prefix that covers the fewest widths wins, in Sass and on demand', async ({
  page,
  open,
}) => {
  const prefixes = [
    '',
    ...['xl', 'lg', 'md', 'sm'].map((name) => `max-${name}:`),
    ...Object.keys(WIDTHS).map((name) => `${name}:`),
  ];
  const word = fc.record({ side: fc.constantFrom('left', 'right'), level: fc.integer({ min: 1, max: 5 }) });
  const phrases = fc.sample(
    fc
      .shuffledSubarray(prefixes, { minLength: 2 })
      .chain((chosen) => fc.tuple(...chosen.map((prefix) => word.map((each) => ({ ...each, prefix }))))),
    { seed: 21, numRuns: 30 },
  );
  const textOf = (words) => words.map(({ prefix, side, level }) => `${prefix}${side}-${level}`).join(' ');
  const html = phrases.map((words) => `<p class="xyz-in" xyz="${textOf(words)}">x</p>`).join('');
  const applies = (prefix, width) => !prefix || prefix.startsWith('max') === width < WIDTHS[prefix.slice(-3, -1)];
  const expected = (width) =>
    phrases.map((words) => {
      const winner = prefixes
        .flatMap((prefix) => words.filter((each) => each.prefix === prefix && applies(prefix, width)))
        .at(-1);
      return winner ? winner.level * (winner.side === 'left' ? -10 : 10) : 0;
    });

  const settings = `$xyz-extra-words: '${textOf(phrases.flat())}', $xyz-utilities: 'left' 'right', $xyz-token-modes: ()`;
  for (const head of [await onDemand(html), fromSass(settings, '@include xyz-all;')]) {
    await open(html, { head: '' });
    await page.evaluate((head) => document.head.insertAdjacentHTML('beforeend', head), head);
    for (const width of [500, 700, 900, 1100, 1300]) {
      const shifts = await at(
        page,
        width,
        () => (probe.seek(0), [...document.querySelectorAll('p')].map((each) => probe.pose(each).x)),
      );
      expect(shifts, `${width} px`).toEqual(expected(width));
    }
  }
});

test('a breakpoint goes before a hover word and before a named phrase', async ({ page, open }) => {
  const html = '<button id="box" class="xyz-in" xyz="md:lift md:hover-right-3">x</button>';
  const heads = [
    await onDemand(html, { phrases: { lift: 'hover-up-2' } }),
    fromSass(
      '$xyz-token-modes: ()',
      "@include xyz-core; button { @include xyz-apply('md:hover-up-2 md:hover-right-3') }",
    ),
  ];
  for (const head of heads) {
    await open(html, { head, css: 'body { margin: 50px } button { display: block }' });
    await page.keyboard.press('Tab');
    const place = () => (probe.finish(), probe.box(box).slice(0, 2));
    expect([await at(page, 700, place), await at(page, 800, place)]).toEqual([
      [50, 50],
      [80, 30],
    ]);
  }
});

for (const [sheet, headFor] of BOTH_SHEETS) {
  test(`${sheet}: still stops an element and its nested ones, at its widths`, async ({ page, open }) => {
    const html = `<div id="box" class="xyz-in" xyz="fade delay-5 max-md:still"><p id="part" class="xyz-nested" xyz="up"></p></div>
      <p id="other" class="xyz-in" xyz="fade"></p>`;
    await open(html, { head: await headFor(html) });
    const times = () =>
      [box, part, other].map((each) => parseFloat(getComputedStyle(each).animationDuration) * 1000 + probe.delay(each));
    expect([await at(page, 767, times), await at(page, 768, times)]).toEqual([
      [0, 0, 500],
      [1000, 500, 500],
    ]);
  });

  test(`${sheet}: a still reveal is never hidden`, async ({ page, open }) => {
    const html = `<section xyz="max-md:still" style="padding: 2000px 0"><p id="box" data-xyz-reveal="mirror" xyz="fade">x</p></section>`;
    await open(html, { head: (await headFor(html)) + SCRIPT });
    const opacity = () => probe.pose(box).opacity;
    expect([await at(page, 800, opacity), await at(page, 500, opacity)]).toEqual([0, 1]);
    const seen = await page.evaluate(async () => {
      const scrolling = (async () => {
        for (const top of [1700, 1990, 0]) await (scrollTo(0, top), probe.settle().then(probe.settle));
      })();
      return [...new Set(await probe.sample(scrolling, () => probe.pose(box).opacity))];
    });
    expect(seen).toEqual([1]);
  });
}

test('with the full sheet, the development script accepts max-md:still and explains md:left', async ({
  open,
  warnings,
}) => {
  await open('<p xyz="max-md:still xl:still md:left"></p>', { head: SHEET + DEV_SCRIPT });
  await expect
    .poll(() => warnings.map((text) => text.slice(0, 46)))
    .toEqual(['xyz: "md:left" needs the on-demand stylesheet.']);
});
