import { expect, test } from '@playwright/test';
import { gzipped } from '../../../scripts/sizes.js';
import { read } from '../../support/compare.js';
import { compile, compileFiles, sheetForExample } from '../../support/on-demand.js';

const keptIn = (css) => [...new Set(css.match(/(?<=xyz~=")[^"]+/g))].sort();

/** A file, its text, and exactly the tokens that it keeps. None may raise a warning. */
const CASES = [
  [
    'a.vue',
    `<p :xyz="{ next: 'fade', prev: 'up' }[way]" /><p :xyz="(kind || 'hero') == 'hero' ? 'big' : ''" />`,
    'big fade up',
  ],
  ['a.jsx', "<p xyz={['hero', 'card'].includes(kind) ? 'fade' : 'up'} />", 'fade up'],
  ['a.jsx', '<Card animClass="fade up" />; <p xyz={animClass} />', 'fade up'],
  ['a.hbs', '<p xyz={{effect}}><!-- <p xyz="old-thing"> --><code>&lt;p xyz="your tokens"&gt;</code>', ''],
  ['a.js', `// e.g. xyz="your phrase"\nconst o = { entry: 'base' }, p = '<p xyz="fade\\nup">'`, 'fade up'],
  ['a.md', 'a\n\n    <p xyz="one">\n\n> ```\n> <p xyz="two">\n> ```\n\n``<p xyz="three">``', ''],
  [
    'a.py',
    `'<p xyz="perspective-%d">' % level`,
    'perspective-0 perspective-1 perspective-2 perspective-3 perspective-4 perspective-5',
  ],
  ['a.html', '<p xyz="fade up">Turn left, then right. <b class="duration-300 blur">Small print</b>', 'fade up'],
  ['a.html', "<p data-xyz=fade><p DATA-XYZ = 'up' hidden>", 'fade up'],
  ['a.html', '<p x-bind:xyz="open ? \'fade\' : \'up\'"><p [attr.xyz]="effect" th:xyz="${effect}">', 'fade up'],
  [
    'a.html',
    '<a href="/?xyz=hello" data-xyz-exit="left">',
    'duration-0 fade in-duration-0 in-fade in-left left out-duration-0 out-fade out-left',
  ],
  ['a.jsx', '<p xyz={mode === "fast" ? "fade" : `up ${t("more")}`} />', 'fade up'],
  [
    'a.jsx',
    "<XyzTransition xyz={xyz('fade', ['up'], { small: isSmall(1), 'left-2': a[\"key\"] })} />",
    'fade left-2 small up',
  ],
  ['a.jsx', "<TransitionLink exit={{ xyz: 'fade left' }} />", 'fade left'],
  ['a.jsx', 'const EFFECT = { stagger: true };\n<p xyz={xyz(EFFECT)}>Go back to the top of the page</p>', 'stagger'],
  ['a.js', "export const EFFECTS = { card: 'fade small', title: 'Sign up for our letter' };", 'fade small'],
  [
    'a.js',
    "leave(el, { xyz: 'fade', remove: true }); el.setAttribute('xyz', 'up'); el.dataset.xyz = 'big'",
    'big fade up',
  ],
  [
    'a.js',
    "const xyz = 'hello'; const o = { xyz: 'coordinates', entry: './src/main.js' }; if (xyz == 'no') on('xyz:end')",
    '',
  ],
  ['a.js', "html = '<p xyz=\"fade ' + (far ? 'up-5' : 'up') + '\">'", 'fade up up-5'],
  ['a.ts', 'interface Props { xyz: string; entry: Entry }\nconst phrase = `\n  fade\n  up\n`;', 'fade up'],
  [
    'a.vue',
    `<p :xyz="far ? 'up-5' : effect" v-xyz="['fade', { small, 'left-2': n > 1 }]" />`,
    'fade left-2 small up-5',
  ],
  [
    'a.svelte',
    `<p in:xyz={'fade'} out:xyz|global={{ xyz: 'up', timeout: 200 }} xyz="big {far ? "left" : side}" />`,
    'big fade left up',
  ],
  ['a.astro', "---\nconst { motion = 'fade' } = Astro.props;\n---\n<p xyz={motion} />", 'fade'],
  ['a.md', '---\neffect: fade up\n---\n\nWe went back to the big house.\n\n<p xyz="{{ page.effect }}">', 'fade up'],
  ['a.md', 'Write `<p xyz="your words">`, as in\n\n```html\n<p xyz="fade anything">\n```\n', 'fade'],
  ['a.twig', '<p xyz="fade {% if a == "b" %} up {% else %} down {% endif %} {{ more|e }}">', 'down fade up'],
  ['a.html', '<p xyz="fade {{ if .left }}up{{ else }}{{ "down" }}{{- end }}">', 'down fade up'],
  ['a.erb', '<p xyz="fade <% if start %>up<% end %>">', 'fade up'],
  ['a.twig', '<p xyz="{{ classes({ fade: true, small }) }}">', 'fade small'],
  ['a.erb', '<p xyz="fade <%= far ? "up" : "down" %>">', 'down fade up'],
  ['a.php', '<p xyz="fade <?= $effect ?>"><?php echo "<p xyz=\\"up\\"><p xyz=\'big $more\'>";', 'big fade up'],
  ['a.blade.php', '<p xyz="fade @if($far) up @else down @endif">', 'down fade up'],
  ['a.cshtml', '<p xyz="fade @Model.Effect"><p xyz="up %s"><p xyz="[[ effect ]]"><p xyz="__EFFECT__">', 'fade up'],
  ['a.pug', 'p.xyz-in(xyz="fade")\np(xyz=effect)', 'fade'],
  ['a.haml', "%p{ xyz: 'fade up' }", 'fade up'],
  ['a.scss', ".card { @include xyz-apply('fade up'); float: left }", 'fade up'],
  ['a.html', '<p xyz="iterate-{{ n }}">', 'iterate-1 iterate-2 iterate-3 iterate-4 iterate-5 iterate-infinite'],
  ['a.jsx', '<p xyz={`${mode}-fade`} />', 'appear-fade in-fade out-fade'],
  [
    'a.jsx',
    "const side = far ? 'up' : 'left';\n<p xyz={`out-${side} ${side}-2`} />",
    'left left-2 out-left out-up up up-2',
  ],
];

for (const [name, text, expected] of CASES) {
  test(`${name}: ${text}`, async () => {
    const { css, warnings } = await compileFiles({ [name]: text, 'empty.html': '' });
    expect([keptIn(css).join(' '), warnings]).toEqual([expected, []]);
  });
}

test('keeps only the modes, classes and variables in use', async () => {
  const { css } = await compileFiles('<p class="xyz-out xyz-out-absolute" xyz="fade" style="--xyz-out-skew-x: 1deg">');
  expect([...new Set(css.match(/(?<=\.)xyz-[\w-]+/g))].sort()).toEqual(['xyz-out', 'xyz-out-absolute']);
  const variables = [...new Set(css.match(/(?<=var\()--xyz-[\w-]+/g))].sort();
  // A test tool may inject --xyz-motion, so it is always read.
  expect(variables).toEqual(['--xyz-motion', '--xyz-opacity', '--xyz-out-skew-x']);
});

test('keeps every mode for the runtime, and when it sees none', async () => {
  for (const more of [
    '',
    '<p class="xyz-in" data-xyz-reveal>',
    '<p class="xyz-in"><script>import "xyz-motion"</script>',
    '<p class="xyz-in xyz-{{ m }}">',
  ]) {
    expect((await compileFiles(`<p xyz="fade">${more}`)).css.match(/@keyframes xyz-\w+-keyframes/g), more).toHaveLength(
      3,
    );
  }
});

test('the safelist takes phrases, classes, variables and patterns', async () => {
  const safelist = ['fade up-[1em]', /^blur-[12]$/g, 'xyz-paused', '--xyz-rotate-z', 'data-xyz'];
  const { css } = await compileFiles('<p>', { safelist });
  expect(keptIn(css)).toEqual(['blur-1', 'blur-2', 'fade', 'up-[1em]']);
  for (const kept of ['.xyz-paused', 'rotateZ(var(--xyz-rotate-z', '[data-xyz~="fade"]']) expect(css).toContain(kept);
});

test('a mention of data-xyz does not take the rules for xyz away', async () => {
  for (const use of ["h('p', { xyz: 'fade' })", "<p {xyz}>'fade'"]) {
    expect((await compileFiles({ 'a.js': use, 'README.md': 'data-xyz' })).css).toContain('[xyz~="fade"]');
  }
});

test('its own output and scripts among the files change nothing', async () => {
  const page = '<p class="xyz-in" xyz="fade">';
  const bigger = (await compileFiles('<p xyz="up stagger">')).css;
  expect(
    (await compileFiles({ 'a.html': page, 'out.css': bigger, 'xyz.global.dev.js': read('dist/xyz.global.dev.js') }))
      .css,
  ).toBe((await compileFiles(page)).css);
});

test('stays under its size ceilings, even with no minifier', async () => {
  expect(gzipped((await compileFiles('<p xyz="fade small up">')).css)).toBeLessThanOrEqual(700);
  // The landing page has its entrances only in React, and hover, wipes, split text and scrolling too in plain HTML.
  expect(gzipped((await compile({ content: ['examples/react'] })).css)).toBeLessThanOrEqual(1600);
  expect(gzipped(await sheetForExample('index'))).toBeLessThanOrEqual(3400);
});

test('the stylesheet is ASCII, so it means the same in a page of any encoding', async () => {
  const { css } = await compileFiles('<h1 class="xyz-in" xyz="fade" data-xyz-split="letters">');
  expect([css.includes('200e'), /[^\0-\x7f]/.test(css)]).toEqual([true, false]);
});
