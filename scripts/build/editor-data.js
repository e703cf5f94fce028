// Completions and hovers for VS Code, in its custom data format.
import { readFile, writeFile } from 'node:fs/promises';
import { loadVocabulary } from './vocabulary.js';

const ATTRIBUTES = [
  ['xyz', 'Words that describe the animation, such as `fade up stagger`.', 'xyz'],
  ['data-xyz', 'The same as `xyz`, for `xyz-data.css` or an on-demand stylesheet.', 'xyz'],
  ['data-xyz-toggle', 'A selector. A click toggles what it matches.'],
  [
    'data-xyz-reveal',
    'Appears when scrolled into view; with `repeat`, every time; with `mirror`, it also plays its exit.',
    ['repeat', 'mirror'],
  ],
  ['data-xyz-reveal-margin', 'The `rootMargin` of the reveals on and below this element, such as `0px 0px -120px`.'],
  ['data-xyz-reveal-threshold', 'How much of a reveal on or below this element must be in view, from 0 to 1.'],
  [
    'data-xyz-hold',
    'The reveals on and below this element wait until it is removed, or until the page has loaded.',
    ['load'],
  ],
  [
    'data-xyz-split',
    'Splits text into words, letters or lines that animate one by one. The default is words.',
    ['words', 'letters', 'lines'],
  ],
  ['data-xyz-group', 'Animates children as they are added, removed or reordered.', 'v'],
  ['data-xyz-play', "Plays the element's animation on an event.", ['click', 'hover', 'invalid']],
  [
    'data-xyz-sequence',
    'The descendants that animate play one after another. With `60%` or `150ms`, each starts that far into the one before.',
  ],
  ['data-xyz-with', 'In a sequence: starts together with the step before.', 'v'],
  ['data-xyz-shared', 'A name. The element travels from where the last element of that name was drawn.'],
  ['data-xyz-page', 'The region that changes between pages.', 'v'],
  ['data-xyz-exit', 'On a link: the words for the exit of this page.', 'xyz'],
  ['data-xyz-entry', 'On a link: the words for the entrance of the next page.', 'xyz'],
  ['data-xyz-preset', 'On a link: a ready-made page transition.', 'fade swipe cover paint-drip morph none'.split(' ')],
  ['data-xyz-direction', 'On a link: the way that a preset moves.', ['left', 'right', 'up', 'down']],
  ['data-xyz-color', "On a link: the colour of a preset's panel."],
  ['data-xyz-duration', "On a link: a preset's length in ms."],
  ['data-xyz-from', 'On a link: a selector of the element that morphs.'],
  ['data-xyz-to', 'On a link: a selector of the element that it becomes.'],
];

const markdown = (value) => ({ kind: 'markdown', value });
const write = (name, data) => writeFile(`dist/xyz.${name}-data.json`, `${JSON.stringify({ version: 1.1, ...data })}\n`);

export async function buildEditorData() {
  const { allPointerTokens, allTokens, formsOf, INHERIT, parseToken } = await loadVocabulary('token');
  const { POINTER_STATES } = await loadVocabulary('tables.generated');
  const { describeToken, describeVariables } = await loadVocabulary('describe');
  const sheet = await readFile('dist/xyz.css', 'utf8');

  const pointerFormsOf = (name) =>
    POINTER_STATES.map((state) => `${state}-${name}`).filter(
      (form) => sheet.includes(`var(--xyz-${form},`) && !form.endsWith('default'),
    );

  await write('html', {
    globalAttributes: ATTRIBUTES.map(([name, description, values]) => ({
      name,
      description: markdown(description),
      // The value set `v` marks an attribute that takes no value.
      ...(Array.isArray(values) ? { values: values.map((name) => ({ name })) } : { valueSet: values }),
    })),
    valueSets: [
      {
        name: 'xyz',
        values: [
          { name: INHERIT, description: 'Adds to the words of the ancestors instead of replacing them.' },
          ...[...new Set([...allTokens(), ...allPointerTokens()])].map((name) => ({
            name,
            description: describeToken(parseToken(name)),
          })),
        ],
      },
    ],
  });

  await write('css', {
    atDirectives: [{ name: '@xyz', description: 'The part of the xyz-motion stylesheet that this project uses.' }],
    properties: describeVariables((name) => sheet.includes(name)).flatMap(({ name, meaning, hasModes }) =>
      [...(hasModes ? formsOf(name) : [name]), ...pointerFormsOf(name)].map((form) => ({
        name: `--xyz-${form}`,
        description: meaning,
      })),
    ),
  });
}
