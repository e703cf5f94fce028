// Projects had words of their own called `shake` or `start` before we did.
import { COMPILERS } from '../sass/compilers.js';
import { compileFiles } from '../support/on-demand.js';
import { expect, SHEET, test } from '../support/test.js';

const [[, { compile }]] = COMPILERS;

/** A rhythm of ours would be at rest here, and last 0.8 s. */
const atStart = (page) =>
  page.evaluate(() => {
    probe.seek(0);
    const { x, y } = probe.pose(box);
    return { x, y, duration: getComputedStyle(box).animationDuration };
  });

const OWN_RULE = (word) => `[xyz~="${word}"] { --xyz-translate-y: 7px }`;
const OWN_KEYFRAMES = (word) =>
  `@include xyz-make-keyframes('${word}') using ($mode) { from { transform: translateY(7px) } }`;

const WAYS = {
  'a Sass utility': (word) =>
    compile('@include xyz-all;', `$xyz-extra-utilities: ('${word}': (value: 7px, variables: 'translate-y'))`),
  'Sass keyframes before the sheet': (word) => compile(`${OWN_KEYFRAMES(word)} @include xyz-all;`),
  'Sass keyframes after the sheet': (word) => compile(`@include xyz-all; ${OWN_KEYFRAMES(word)}`),
  'a named phrase': async (word, html) =>
    (await compileFiles(html, { phrases: { [word]: 'down-[7px]' }, strict: true })).css,
  'a selector that the scan sees': async (word, html) =>
    (await compileFiles(html, { strict: true }, `${OWN_RULE(word)} @xyz;`)).css,
};

for (const [way, makeSheet] of Object.entries(WAYS)) {
  test(`${way} wins over our word of that name`, async ({ page, open }) => {
    for (const word of ['shake', 'start']) {
      const html = `<p id="box" class="xyz-in" xyz="${word}">x</p>`;
      await open(html, { head: '' });
      await page.addStyleTag({ content: await makeSheet(word, html) });
      expect(await atStart(page)).toEqual({ x: 0, y: 7, duration: '0.5s' });
    }
  });
}

test('a page that links the full sheet can take a word back, as the docs say', async ({ page, open }) => {
  const css = `${OWN_RULE('shake')} :where([xyz~='shake']) { --xyz-translate-x: initial; --xyz-ease: initial; --xyz-ease-duration: initial }`;
  await open('<p id="box" class="xyz-in" xyz="shake">x</p>', { head: SHEET, css });
  expect(await atStart(page)).toEqual({ x: 0, y: 7, duration: '0.5s' });
});

test('two own words with names of ours do not clash, and ours do', async () => {
  const html = '<p xyz="shake pulse">';
  expect((await compileFiles(html, { phrases: { shake: 'up', pulse: 'big' } })).warnings).toEqual([]);
  expect((await compileFiles(html)).warnings).toEqual([expect.stringContaining('cancel each other')]);
  expect((await compileFiles('<p xyz="shaek">')).warnings).toEqual([expect.stringContaining('Did you mean "shake"?')]);
});
