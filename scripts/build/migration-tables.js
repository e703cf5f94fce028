// Writes docs/migration-tables.md from the table that `--migrate` uses.
import { writeFormatted } from './formatted.js';
import { code, table } from './markdown.js';
import { loadSource } from './vocabulary.js';

const likeness = ({ difference }) => (difference ? `Similar. ${difference}` : 'The same');

export async function buildMigrationTables() {
  const { ANIMATE_EFFECTS, ANIMATE_MODIFIERS, ANIMXYZ_BINDINGS, AOS_EASINGS, AOS_EFFECTS, timeWord } =
    await loadSource('compiler/migrate/table/index');
  const effects = Object.entries(ANIMATE_EFFECTS);
  const seconds = (utility, time) => timeWord(utility, time * 1000);

  function effectRow([name, effect]) {
    const { words, duration = 1, isExit, onlyInVersion, wordsInVersion3 } = effect;
    const phrase = code(`${words} ${seconds('duration', duration)}`);
    return [
      code(name) + (onlyInVersion ? ` (version ${onlyInVersion})` : ''),
      code(isExit ? 'xyz-out' : 'xyz-in'),
      wordsInVersion3 ? `${phrase}. In version 3: ${code(`${wordsInVersion3} duration-10`)}` : phrase,
      likeness(effect),
    ];
  }

  function modifierWord({ duration, delay, iterations }) {
    if (iterations) return `iterate-${iterations}`;
    return delay ? seconds('delay', delay) : seconds('duration', duration);
  }

  await writeFormatted(
    'docs/migration-tables.md',
    `<!-- Generated from src/compiler/migrate/table/ by \`npm run dist\`: do not edit. -->

# Migration tables

These tables list what [\`npx xyz-motion --migrate\`](animate-css-aos.md) writes for each effect. Use them to convert an element by hand.
Many of the words, such as \`down-10\`, exist only in [a stylesheet that you build](on-demand.md).

A test plays every entry beside the real library, on a box of 200 by 100 pixels, and compares 21 moments of the motion.
"The same" means that the corners are within one pixel, and the opacity within 0.02, at every moment.
"Similar" means that this holds at the start and at the end. An exit that ends invisible in the old library also ends invisible here.

## AOS effects

Write these words in the \`xyz\` attribute, beside \`data-xyz-reveal\`. AOS names the direction in which an element travels, and xyz-motion names
the side that it starts from. That is why \`fade-up\` becomes \`down\`. The flips also need \`style="backface-visibility: hidden"\`.

${table(
  ['`data-aos`', 'Words', 'Motion'],
  Object.entries(AOS_EFFECTS).map(([name, effect]) => [code(name), code(effect.words), likeness(effect)]),
)}

## AOS easings

${table(
  ['`data-aos-easing`', 'Word'],
  Object.entries(AOS_EASINGS).map(([name, { word }]) => [code(name), code(word)]),
)}

## animate.css effects

The class in the second column replaces \`animated\` or \`animate__animated\`. With WOW.js, \`data-xyz-reveal\` replaces the class \`wow\` instead.
In version 3, every effect takes one second, so the duration is always \`duration-10\`.

${table(['Effect', 'Class', 'Words', 'Motion'], effects.filter(([, { words }]) => words).map(effectRow))}

These effects make several different moves one after another, which words cannot express. The command leaves them to animate.css:
${effects.flatMap(([name, { words }]) => (words ? [] : code(name))).join(', ')}.

## animate.css timing classes

${table(
  ['Class', 'Word'],
  Object.entries(ANIMATE_MODIFIERS).map(([name, timing]) => [code(name), code(modifierWord(timing))]),
)}

## AnimXYZ packages

${table(
  ['Package', 'Becomes', 'Needs at least'],
  Object.entries(ANIMXYZ_BINDINGS).map(([name, { entry, framework, minimum }]) => [
    code(name),
    code(entry),
    `${code(framework)} ${minimum.join('.')}`,
  ]),
)}
`,
  );
}
