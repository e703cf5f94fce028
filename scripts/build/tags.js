// The files for script tags, and the code from which the command makes its own.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import typescript from 'typescript';
import { build, runnerImport } from 'vite';
import { toArrows } from './arrows.js';
import { findInternalNames } from './internal-names.js';
import { PART_NAMES, tagSourceOf } from './parts.js';

const { minifyScript } = (await runnerImport('/src/compiler/script/minify.ts', { logLevel: 'warn' })).module;

const ENTRIES = 'src/runtime/entries';
const LINKED = /LINKS = \{(.*)\}/s.exec(await readFile(`${ENTRIES}/links.ts`, 'utf8'))[1].match(/\w+/g);

/** The DOM standard fixes these, so the source can name them at no cost. */
const DOM_CONSTANTS = {
  'Node.ELEMENT_NODE': '1',
  'Node.TEXT_NODE': '3',
  'NodeFilter.SHOW_ELEMENT': '1',
  'NodeFilter.SHOW_TEXT': '4',
};

/** Gives a part's file a source, and makes the core's modules take what is linked from `core` instead of defining it. */
const partPlugin = (entry, source) => ({
  name: 'part',
  enforce: 'pre',
  resolveId: (id) => (id.endsWith(entry) ? entry : null),
  load: (id) => (id === entry ? source : null),
  transform(code, id) {
    if (!/\/runtime\/(core|dom)\//.test(id)) return;
    const { statements } = typescript.createSourceFile(id, code, typescript.ScriptTarget.Latest);
    const linked = (statement) => {
      const name = (statement.declarationList?.declarations[0] ?? statement).name?.text;
      if (!LINKED.includes(name)) return code.slice(statement.pos, statement.end);
      return `\nexport const ${name} = /* @__PURE__ */ (() => core.${name})();`;
    };
    return statements.map(linked).join('');
  },
});

/** One entry as one piece of code. `source` stands in for the entry's file. */
async function bundle(entry, { mode = 'production', format = 'es', source } = {}) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    define: { ...DOM_CONSTANTS, 'process.env.NODE_ENV': JSON.stringify(mode) },
    plugins: source ? [partPlugin(entry, source)] : [],
    build: {
      write: false,
      minify: false,
      target: 'es2022',
      lib: { entry, formats: [format], name: 'result' },
      rolldownOptions: {
        checks: { pluginTimings: false },
        output: { generatedCode: { symbols: false }, strict: mode !== 'production' },
      },
    },
  });
  return mode === 'production' ? toArrows(output[0].code) : output[0].code;
}

/** It waits in a queue for the core, which hands it what links.ts lists. */
async function partScript(name) {
  const bundled = await bundle(`${name}.part.js`, { format: 'iife', source: tagSourceOf(name) });
  // The calls only let the bundler drop the links that are not used.
  const code = bundled.replace(/\(\(\) => (core\.\w+)\)\(\)/g, '$1');
  return `(globalThis.xyzParts ??= []).push((core) => { ${code}\nreturn result })`;
}

/** The code without its `export` statement, and the name that each export has in it. */
function kitOf(code) {
  const [statement, list] = /^export \{(.*)\};/m.exec(code);
  const pairs = list.split(',').map((item) => item.trim().split(' as '));
  return {
    code: code.replace(statement, ''),
    names: Object.fromEntries(pairs.map(([local, exported = local]) => [exported, local])),
  };
}

export async function buildTags() {
  const internalNames = findInternalNames();
  const write = (name, code, nameCache) => writeFile(`dist/${name}`, minifyScript(code, internalNames, nameCache));

  await write('xyz.global.js', await bundle(`${ENTRIES}/global.ts`));
  // The page script stores objects for later documents, so most of its property names must stay.
  await writeFile('dist/xyz-pages.global.js', minifyScript(await bundle('src/pages/global.ts'), ['panel']));
  await writeFile(
    'dist/xyz.global.dev.js',
    await bundle(`${ENTRIES}/global.ts`, { mode: 'development', format: 'iife' }),
  );

  const nameCache = {};
  await write('xyz.core.js', await bundle(`${ENTRIES}/core-tag.ts`), nameCache);
  await mkdir('dist/parts');
  for (const name of PART_NAMES) await write(`parts/${name}.js`, await partScript(name), nameCache);

  await mkdir('dist/compiler', { recursive: true });
  const kit = { ...kitOf(await bundle(`${ENTRIES}/command.ts`)), internalNames };
  await writeFile('dist/compiler/script-kit.json', JSON.stringify(kit));
}
