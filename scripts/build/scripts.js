import { cp, writeFile } from 'node:fs/promises';
import { build } from 'vite';
import { PART_NAMES } from './parts.js';
import { buildTags } from './tags.js';
import { emitTypes } from './types.js';

const ENTRIES = [
  ...['runtime', 'react', 'vue', 'svelte', 'pages', 'react/pages', 'gatsby'].map((name) => `src/${name}/index.ts`),
  ...['runtime/entries', 'react', 'vue'].map((name) => `src/${name}/core.ts`),
  ...PART_NAMES.map((name) => `src/runtime/entries/parts/${name}.generated.ts`),
  'src/svelte/text.ts',
];
const TYPED = ['runtime', 'react', 'vue', 'svelte', 'pages', 'gatsby', 'vocabulary'];

/** The same modules for `require`, which Jest uses. */
const CJS = 'dist/cjs';

const common = { configFile: false, logLevel: 'warn', publicDir: false };

/** One module per source file, unminified and with `process.env.NODE_ENV` left for the user's bundler. */
const buildModules = (format, outDir) =>
  build({
    ...common,
    build: {
      outDir,
      emptyOutDir: false,
      minify: false,
      target: 'es2022',
      lib: { entry: ENTRIES, formats: [format] },
      rolldownOptions: {
        // The modules are not merged, so 'use client' stays where it is.
        checks: { moduleLevelDirective: false },
        // Inlining leaves an import of nothing behind, of which users' bundlers warn.
        optimization: { inlineConst: false },
        external: /^[\w@](?!:)/,
        output: {
          exports: 'named',
          esModule: true,
          preserveModules: true,
          preserveModulesRoot: 'src',
          entryFileNames: '[name].js',
        },
      },
    },
  });

export async function buildScripts() {
  const types = emitTypes('tsconfig.json');
  await buildModules('es', 'dist');
  await buildModules('cjs', CJS);
  await buildTags();
  await types;
  await writeFile(`${CJS}/package.json`, '{ "type": "commonjs", "sideEffects": ["./runtime/entries/parts/*.js"] }\n');
  for (const folder of TYPED) {
    await cp(`dist/${folder}`, `${CJS}/${folder}`, { recursive: true, filter: (path) => !path.endsWith('.js') });
  }
  for (const file of ['XyzText.svelte', 'XyzText.svelte.d.ts']) await cp(`src/svelte/${file}`, `dist/svelte/${file}`);
}
