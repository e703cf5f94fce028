import { cp, writeFile } from 'node:fs/promises';
import { build } from 'vite';
import { emitTypes } from './types.js';

const ENTRIES = ['runtime', 'react', 'vue', 'svelte', 'pages', 'react/pages', 'gatsby'].map(
  (name) => `src/${name}/index.ts`,
);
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
      lib: { entry: [...ENTRIES, 'src/svelte/text.ts'], formats: [format] },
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

const buildGlobal = (entry, fileName, mode) =>
  build({
    ...common,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: {
      emptyOutDir: false,
      minify: mode === 'production' && 'terser',
      terserOptions: { ecma: 2020, compress: { passes: 3 } },
      target: 'es2022',
      rolldownOptions: { checks: { pluginTimings: false }, output: { generatedCode: { symbols: false } } },
      lib: { entry, formats: ['iife'], name: 'XYZ', fileName: () => fileName },
    },
  });

export async function buildScripts() {
  const types = emitTypes('tsconfig.json');
  await buildModules('es', 'dist');
  await buildModules('cjs', CJS);
  await buildGlobal('src/runtime/global.ts', 'xyz.global.js', 'production');
  await buildGlobal('src/runtime/global.ts', 'xyz.global.dev.js', 'development');
  await buildGlobal('src/pages/global.ts', 'xyz-pages.global.js', 'production');
  await types;
  await writeFile(`${CJS}/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');
  for (const folder of TYPED) {
    await cp(`dist/${folder}`, `${CJS}/${folder}`, { recursive: true, filter: (path) => !path.endsWith('.js') });
  }
  for (const file of ['XyzText.svelte', 'XyzText.svelte.d.ts']) await cp(`src/svelte/${file}`, `dist/svelte/${file}`);
}
