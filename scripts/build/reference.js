// Writes docs/reference.md.
import { readFile } from 'node:fs/promises';
import { writeFormatted } from './formatted.js';
import { loadVocabulary } from './vocabulary.js';

const { BREAKPOINTS, POINTER_KINDS, POINTER_TOKENS, SCALES, UTILITIES } = await loadVocabulary('tables.generated');
const { describeVariables, shorten } = await loadVocabulary('describe');

const code = (text) => `\`${text}\``;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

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

A token is \`[breakpoint:][mode-]utility[-level]\`. [The stylesheet](stylesheet.md) explains how they combine.

## Utilities

\`v\` is the value of the level, or the default of the scale. Of two tokens that set one variable, the later in this table wins,
whatever their order in the phrase. So does the later of two levels.

${table(
  ['Utility', 'Scale', 'Sets `--xyz-…`'],
  Object.entries(UTILITIES).map(([name, utility]) => [code(name), utility.scale ?? '', formulaOf(utility)]),
)}

## Levels

Percentages of \`translate\` are of the element's own size. A spring or a rhythm is listed with the duration that it brings. For \`out\`, the default
direction is \`reverse\`.

${table(
  ['Scale', 'Default', 'Levels'],
  Object.entries(SCALES).map(([name, scale]) => [name, scale.default, scale.levels.map(describeLevel).join(', ')]),
)}

## Hover and press

With the on-demand stylesheet, [\`hover-\` and \`press-\`](hover.md) go before any level of these utilities:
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

A variable with mode forms also exists as \`--xyz-in-…\`, \`--xyz-out-…\` and \`--xyz-appear-…\`, which beat it.

${table(
  ['Variable', 'Mode forms', 'Meaning'],
  describeVariables((name) => sheet.includes(name)).map(({ name, hasModes, meaning }) => [
    code(`--xyz-${name}`),
    hasModes ? 'yes' : 'no',
    meaning,
  ]),
)}
`,
  );
}
