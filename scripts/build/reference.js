// Writes docs/reference.md.
import { readFile } from 'node:fs/promises';
import { writeFormatted } from './formatted.js';
import { code, table } from './markdown.js';
import { loadVocabulary } from './vocabulary.js';

const { BREAKPOINTS, POINTER_KINDS, POINTER_TOKENS, SCALES, UTILITIES } = await loadVocabulary('tables.generated');
const { describeVariables, shorten, usersOf } = await loadVocabulary('describe');
const { DESCRIPTIONS } = await loadVocabulary('descriptions');

function formulaOf({ variables, base, sign, value, factors }) {
  if (Array.isArray(value)) return value.map(([name, amount]) => `${code(name)} = ${code(shorten(amount))}`).join(', ');
  const amount = value
    ? code(value.replace(/,.*/, ', …'))
    : base
      ? `${base} ${sign < 0 ? '−' : '+'} v`
      : sign < 0
        ? '−v'
        : 'v';
  return `${variables.map(code).join(', ')} = ${amount}${factors ? ', in its direction' : ''}`;
}

function describeLevel([name, amount]) {
  if (Array.isArray(amount)) return `${code(name)} (${shorten(Object.fromEntries(amount)['ease-duration'])})`;
  return amount.replace(' ', '-') === name || amount.includes('var(') ? code(name) : `${code(name)} (${amount})`;
}

export async function buildReference() {
  const { SPRINGS } = await import('../../dist/runtime/values/springs.generated.js');
  const sheet = await readFile('dist/xyz.css', 'utf8');

  await writeFormatted(
    'docs/reference.md',
    `<!-- Generated from scss/ by \`npm run dist\`: do not edit. -->

# Reference

This page lists every animation word, level and CSS variable. [Animation basics](stylesheet.md) explains how to combine them.

A word can have three additions. In \`md:out-up-3\`, \`md:\` is a [breakpoint](breakpoints.md), \`out-\` limits it to the exit, and \`-3\` is a [level](#levels).

## Words

Each description is of the entrance. An exit plays the same motion in reverse.
On the docs site, hover over a preview or focus it to play it.

<!-- The site shows this table with previews. -->

${table(
  ['Word', 'What it does'],
  Object.values(DESCRIPTIONS)
    .flatMap(Object.entries)
    .map(([name, { text }]) => [code(name), text]),
)}

The word \`inherit\` is not an animation. It [adds an element's words to those of its ancestors](stylesheet.md#share-words-with-children).

## Levels

A level goes after a word and sets the amount: \`up-3\` is 30px. A word without a level uses the default.
These levels are in the full stylesheet. The on-demand stylesheet takes [any value](on-demand.md#use-any-value).

A percentage after \`up\`, \`down\`, \`left\` or \`right\` is a share of the element's own size. A spring or an attention easing also sets the duration, which is shown in brackets.
For an exit, the default \`direction\` is \`reverse\`.

${table(
  ['Words', 'Levels'],
  Object.entries(SCALES).map(([name, scale]) => [
    usersOf(name).map(code).join(', '),
    `${scale.levels.map(describeLevel).join(', ')}. The default is ${scale.default}.`,
  ]),
)}

## Hover and press

With the on-demand stylesheet, [\`hover-\` and \`press-\`](hover.md) can go before these words, with any level:
${Object.keys(POINTER_KINDS).map(code).join(', ')}.

The full stylesheet has these words: ${POINTER_TOKENS.map(code).join(', ')}.

## Breakpoints

${table(
  ['Prefix', 'Applies'],
  Object.entries(BREAKPOINTS).flatMap(([name, width]) => [
    [code(`${name}:`), `from ${width} up`],
    [code(`max-${name}:`), `below ${width}`],
  ]),
)}

## Springs

${table(
  ['Name', 'Tension', 'Friction'],
  Object.entries(SPRINGS).map(([name, { tension, friction }]) => [name, tension, friction]),
)}

## Variables

You can [set these CSS variables yourself](stylesheet.md#use-your-own-values). A variable that is marked "per mode" also exists as
\`--xyz-in-…\`, \`--xyz-out-…\` and \`--xyz-appear-…\`. Those apply to one mode, and win over the plain variable.

${table(
  ['Variable', 'Per mode', 'Meaning'],
  describeVariables((name) => sheet.includes(name)).map(({ name, hasModes, meaning }) => [
    code(`--xyz-${name}`),
    hasModes ? 'yes' : 'no',
    meaning,
  ]),
)}

## Which variables each word sets

If two words set the same variable, the one that is later in this table wins, whatever their order in your attribute. Of two levels of one word, the one that is listed later wins.
The names leave out \`--xyz-\`, and \`v\` stands for the value of the level.

${table(
  ['Word', 'Variables'],
  Object.entries(UTILITIES).map(([name, utility]) => [code(name), formulaOf(utility)]),
)}
`,
  );
}
