import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import postcss from 'postcss';
import xyz from 'xyz-motion/postcss';
import { compileFiles } from '../../support/on-demand.js';

const warningsOf = async (...input) => (await compileFiles(...input)).warnings;

test('an unknown word is reported with its place and the nearest token', async () => {
  const { warnings, result, css } = await compileFiles(
    '<p>\r\n  <p xyz="up Flip-down\r\n fdae">\n<p data-xyz-exit="duraton-12">',
  );
  expect(warnings).toEqual([
    'page.html:2:14: unknown word "Flip-down". Did you mean "flip-down"?',
    'page.html:3:2: unknown word "fdae". Did you mean "fade"?',
    'page.html:4:19: unknown word "duraton-12". Did you mean "duration-12"?',
  ]);
  expect(result.warnings()[0]).toMatchObject({ file: expect.stringMatching(/page\.html$/), line: 2, column: 14 });
  expect(css).toContain('[xyz~="up"]');
});

for (const [name, text] of [
  ['a.html', '<p xyz=fdae>'],
  ['a.html', '<p xyz="fdae {{ more }}">'],
  ['a.jsx', "<p xyz={on ? 'up' : 'fdae'} />"],
  ['a.js', "xyz('up', { fdae: true })"],
  ['a.js', "enter(el, { xyz: 'fdae' })"],
  ['a.js', "XYZPages.navigate('/', { exit: 'fdae up' })"],
  ['a.js', "el.setAttribute('data-xyz', 'fdae')"],
  ['a.vue', `<p v-xyz="['fdae']" />`],
  ['a.svelte', "<p in:xyz={{ xyz: 'fdae', duration: 1 }} />"],
  ['a.jsx', "<p xyz={xyz(/* it's up */ 'up', { fdae: 1 })} />"],
  ['a.md', '`code` <p xyz="fdae">'],
]) {
  test(`finds the typo in ${text}`, async () => {
    expect(await warningsOf({ [name]: text })).toEqual([
      `${name}:1:${text.indexOf('fdae') + 1}: unknown word "fdae". Did you mean "fade"?`,
    ]);
  });
}

test('tokens that cancel each other are reported, and those that combine are not', async () => {
  const fine = '<p xyz="in-up out-down up small narrow stagger-center stagger-1 stagger-rev fade fade">';
  const warnings = await warningsOf(`${fine}\n<p xyz="up down"><p xyz="out-big-1 out-small">`);
  expect(warnings.map((text) => text.split('. ')[0])).toEqual([
    'page.html:2:12: "down" and "up" cancel each other, and "up" wins',
    'page.html:2:36: "out-small" and "out-big-1" cancel each other, and "out-big-1" wins',
  ]);
});

test("the project's own tokens are known, and are suggested", async () => {
  const files = {
    'a.html': '<p xyz="pop out-pop shake in-wiggle ppo">',
    'a.scss': "[xyz~='shake'] { --xyz-keyframes: shake } @include xyz-make-keyframes('wiggle') {}",
  };
  expect(await warningsOf(files, { phrases: { pop: 'fade' } })).toEqual([
    'a.html:1:37: unknown word "ppo". Did you mean "pop"?',
  ]);
});

for (const [word, advice] of [
  ['bottom', 'Did you mean "down"?'],
  ['out-top-2', 'Did you mean "out-up-2"?'],
  ['scale', 'Did you mean "small" or "big"?'],
  ['flip', 'Did you mean "flip-up", "flip-down", "flip-right" or "flip-left"?'],
  ['linear', 'Did you mean "ease-linear"?'],
  ['fade-up', 'Did you mean "fade up"?'],
  ['marmalade', 'The reference lists every word.'],
]) {
  test(`${word} is offered only what is close to it`, async () => {
    expect(await warningsOf(`<p xyz="${word}">`)).toEqual([`page.html:1:9: unknown word "${word}". ${advice}`]);
  });
}

test('strict makes them an error', async () => {
  await expect(compileFiles('<p xyz="fdae up down">', { strict: true })).rejects.toThrow(
    /1:9: unknown word[^]*1:17: "down"/,
  );
});

test('a flood of mistakes is cut short', async () => {
  const warnings = await warningsOf(Array.from({ length: 5000 }, (_, index) => `<p xyz="typo${index}">`).join(''));
  expect([warnings.length, warnings.at(-1)]).toEqual([101, expect.stringMatching(/^4900 more problems/)]);
});

for (const [token, reason] of [
  ['up-[1px;color:red]', 'letters, digits'],
  ['up-[1px}body]', 'letters, digits'],
  ['up-[1px/*]', 'letters, digits'],
  ['up-[1px!important]', 'letters, digits'],
  ['up-[calc(1px]', 'parentheses'],
  ['up-[1px)_(]', 'parentheses'],
  ['up-[url(a.png)]', 'url() is not allowed'],
  ['up-[3]', 'a length'],
  ['up-[3_rem]', 'a length'],
  ['up-[calc(1px + 2px)]', '_ for a space'],
  ['duration-[fast]', 'a time'],
  ['duration-[-1s]', 'negative'],
  ['ease-[300ms]', 'such as [ease]'],
  ['ease-[cubic-bezier(.2,0,0)]', 'four numbers'],
  ['front-[3%]', 'a length'],
  ['duration-[300]', 'a time'],
  ['rotate-left-[3px]', 'an angle'],
  ['keep-transform-[1]', 'takes no value'],
]) {
  test(`${token} is refused`, async () => {
    const { css, warnings } = await compileFiles(`<p xyz="${token}">`);
    expect(warnings).toEqual([expect.stringContaining(reason)]);
    expect(css).not.toMatch(/~="[^"]*\[/);
  });
}

test('no value breaks out of its declaration or selector', async () => {
  const pieces = [
    '1px',
    'calc(1px',
    'min(2%',
    'calc(',
    'var(--a',
    ')',
    ')',
    ',',
    '_',
    '-',
    '*',
    '/',
    ...';:{}[]"\'\\!<@',
    '\n',
    'url(',
    'color:red',
    '</style>',
  ];
  const values = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
  const lines = fc
    .sample(values, { seed: 6, numRuns: 4000 })
    .map((value) => `<p xyz="up-[${value}]"> <p xyz='ease-[${value}]'>`);
  const { css } = await compileFiles(lines.join('\n'));
  const tokenRules = postcss.parse(css).nodes.filter(({ selector }) => selector?.startsWith('[xyz~='));
  expect(tokenRules.length).toBeGreaterThan(20);
  for (const { selector, nodes } of tokenRules) {
    expect(selector).toMatch(/^\[xyz~="(up|ease)[^"\\\n]*"\]$/);
    expect(nodes.map(({ prop }) => prop).join()).toMatch(/^--xyz-(translate-y|ease|ease,--xyz-ease-duration)$/);
  }
  expect(css).not.toMatch(/color|url|<\/|\/\*/);
});

for (const [options, message] of [
  ['src/**', 'bad options'],
  [{ contents: [] }, 'Did you mean "content"?'],
  [{ content: 'src/**' }, 'bad option "content"; use a list'],
  [{ strict: 'yes' }, 'bad option "strict"'],
  [{ safelist: ['fdae'] }, 'safelist: unknown word "fdae". Did you mean "fade"?'],
  [{ safelist: ['xyz-nestd'] }, 'Did you mean "xyz-nested"?'],
  [{ safelist: [/^nothing/] }, 'matches no word'],
  [{ phrases: { fade: 'up' } }, '"fade" is already a word'],
  [{ phrases: { 'a"]{': 'up' } }, 'bad phrase name'],
  [{ phrases: { pop: 'fdae' } }, 'phrase "pop": unknown word "fdae"'],
  [{ phrases: { pop: 'inherit' } }, 'only in the attribute'],
  [{ phrases: { a: 'b', b: 'out-a' } }, 'a → b → a'],
]) {
  test(`bad options: ${message}`, () => expect(() => xyz(options)).toThrow(message));
}
