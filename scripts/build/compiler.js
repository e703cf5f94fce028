// The plugins and the command carry their few libraries with them, so that installing the package installs nothing else.
import { chmod, readFile, writeFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { build } from 'vite';
import { emitTypes } from './types.js';

const OUT = 'dist/compiler';

const PLUGINS = ['postcss', 'vite'];

/** As CommonJS, which both kinds of config file can load, so that the code is shipped once. */
const bundle = () =>
  build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
    build: {
      ssr: true,
      outDir: OUT,
      emptyOutDir: false,
      minify: false,
      target: 'node20',
      license: { fileName: 'LICENSES.md' },
      rolldownOptions: {
        input: [...PLUGINS, 'cli'].map((name) => `src/compiler/${name}.ts`),
        external: isBuiltin,
        output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name].cjs' },
      },
    },
  });

/** With a plain import, a tool that bundles a config file as an ES module would take in CommonJS that cannot run there. */
const moduleEntry = (name) => `import { createRequire } from 'node:module';

export default createRequire(import.meta.url)('./${name}.cjs');
`;

async function writeTypes() {
  await emitTypes('src/compiler/tsconfig.json');
  for (const name of ['options', ...PLUGINS]) {
    const types = await readFile(`.cache/types/compiler/${name}.d.ts`, 'utf8');
    await writeFile(`${OUT}/${name}.d.ts`, types);
    if (name === 'vite') continue;
    await writeFile(`${OUT}/${name}.d.cts`, types.replace('export default', 'export =').replace(".js'", ".cjs'"));
  }
}

/** Some licences have Windows line ends. Git stores the file without them, and would then see every build as a change. */
async function unifyLineEnds(path) {
  await writeFile(path, (await readFile(path, 'utf8')).replaceAll('\r\n', '\n'));
}

export async function buildCompiler() {
  await bundle();
  await unifyLineEnds(`${OUT}/LICENSES.md`);
  for (const name of PLUGINS) await writeFile(`${OUT}/${name}.js`, moduleEntry(name));
  await chmod(`${OUT}/cli.cjs`, 0o755);
  await writeTypes();
}
