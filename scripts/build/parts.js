// Writes what follows from the list of parts, so that a new part needs no line anywhere else.
import { readFileSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { writeFormatted } from './formatted.js';
import { loadVocabulary } from './vocabulary.js';

const { alwaysJoins, PARTS } = await loadVocabulary('parts');

export const PART_NAMES = Object.keys(PARTS);

const FOLDER = 'src/runtime/entries';

const entries = Object.entries(PARTS).map(([name, entry]) => ({ name, ...entry }));
const withCall = entries.filter(({ call }) => call);
const lines = (list, toLine) => list.map(toLine).join('\n');
const objectsOf = (list) => `[${list.map(({ name }) => `${name}Part`).join()}]`;

const write = (name, source) =>
  writeFormatted(
    `${FOLDER}/${name}.generated.ts`,
    `// Generated from src/vocabulary/parts.ts by \`npm run dist\`: do not edit.\n${source}`,
  );

const withCompanions = (entry) => [entry, ...(entry.startsTransitions ? entries.filter(alwaysJoins) : [])];

const importPart = ({ name }) => `import { part as ${name}Part } from '../parts/${name}/index.js';`;

/** An editor shows the comment of the export that was imported, so a wrapper repeats that of its function. */
function docCommentOf(part, call) {
  const source = readFileSync(`src/runtime/parts/${part}/${call}.ts`, 'utf8');
  const declaration = source.search(new RegExp(`^export (async )?(function|const) ${call}\\b`, 'm'));
  return source.slice(source.lastIndexOf('/**', declaration), declaration).trim();
}

/** A function of `xyz-motion` brings the parts that act in its transitions. */
function fullCall({ name, call, startsTransitions }) {
  const from = `from '../parts/${name}/api.js';`;
  if (!startsTransitions) return `export * ${from}`;
  return `import { ${call} as ${call}Alone } ${from}
    export type * ${from}
    ${docCommentOf(name, call)}
    export const ${call} = /* @__PURE__ */ withParts(TRANSITION_PARTS, ${call}Alone);`;
}

export async function generateParts() {
  const attributes = entries.filter(({ attribute }) => attribute).map(({ name, attribute }) => [name, attribute]);
  await write(
    'names',
    `\nexport const PART_ATTRIBUTES: Record<string, string> = ${JSON.stringify(Object.fromEntries(attributes))};

    export const PART_CALLS: { name: string; call: string; isAsync?: boolean }[] =
      ${JSON.stringify(withCall.map(({ name, call, isAsync }) => ({ name, call, isAsync })))};`,
  );
  await write(
    'parts',
    `import type { Part } from '../core/index.js';
    ${lines(entries, importPart)}

    export const ALL_PARTS: Part[] = ${objectsOf(entries)};

    /** The parts that act in \`enter\`, \`leave\` and the other calls of the core. */
    export const CALL_PARTS: Part[] = ${objectsOf(entries.filter(({ joins }) => joins && joins !== 'swaps'))};

    /** Those, and the ones that act only in \`swap\`. */
    export const SWAP_PARTS: Part[] = ${objectsOf(entries.filter(({ joins }) => joins))};

    /** The parts that act in every transition. */
    export const TRANSITION_PARTS: Part[] = ${objectsOf(entries.filter(({ joins }) => joins === 'transitions'))};`,
  );
  await write(
    'calls',
    `import { withParts } from '../core/index.js';
    import { TRANSITION_PARTS } from './parts.generated.js';

    ${lines(withCall, (entry) => `${fullCall(entry)}\n`)}`,
  );
  await write(
    'kit',
    `${lines(entries, ({ name }) => `export { part as ${name}Part } from '../parts/${name}/index.js';`)}
    ${lines(withCall, ({ name, call }) => `export { ${call} } from '../parts/${name}/api.js';`)}`,
  );

  await rm(`${FOLDER}/parts`, { recursive: true, force: true });
  await mkdir(`${FOLDER}/parts`);
  for (const entry of entries) {
    const { name, call, hasEngine, startsItself } = entry;
    const engineImports = `import { engine } from '../../parts/${name}/index.js';\nimport { engines } from '../added-engines.js';`;
    await write(
      `parts/${name}`,
      `import { plugIn } from '../../core/index.js';
      ${lines(withCompanions(entry), importPart).replaceAll('../', '../../')}
      ${hasEngine ? engineImports : ''}
      ${startsItself ? `import { start } from '../../parts/${name}/index.js';` : ''}

      ${hasEngine ? `engines.set('${name}', engine);` : ''}
      ${lines(withCompanions(entry), (each) => `plugIn(${each.name}Part);`)}
      ${startsItself ? 'start();' : ''}

      ${call ? `export * from '../../parts/${name}/api.js';` : 'export {};'}`,
    );
  }
}

/** The source of a part's file for a script tag. */
export function tagSourceOf(name) {
  const entry = entries.find((each) => each.name === name);
  const folder = '/src/runtime/parts/';
  return `${lines(withCompanions(entry), importPart).replaceAll('../parts/', folder).replaceAll('.js', '.ts')}
    export const all = ${objectsOf(withCompanions(entry))};
    ${entry.call ? `export * from '${folder}${name}/api.ts';` : ''}`;
}
