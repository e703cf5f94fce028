// The plugins carry their few libraries with them, so that installing the package installs nothing else.
import { execFileSync } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { build } from 'vite';

const OUT = 'dist/compiler';

const bundle = (format, names, license) =>
  build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    ssr: { noExternal: true },
    build: {
      ssr: true,
      outDir: OUT,
      emptyOutDir: false,
      minify: false,
      target: 'node20',
      license,
      rolldownOptions: {
        input: names.map((name) => `src/compiler/${name}.ts`),
        external: isBuiltin,
        output: { format, entryFileNames: format === 'cjs' ? '[name].cjs' : '[name].js', chunkFileNames: 'shared.js' },
      },
    },
  });

async function writeTypes() {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'src/compiler'], { stdio: 'inherit' });
  for (const name of ['options', 'postcss', 'vite']) {
    const types = await readFile(`.cache/types/compiler/${name}.d.ts`, 'utf8');
    await writeFile(`${OUT}/${name}.d.ts`, types);
    if (name === 'vite') continue;
    await writeFile(`${OUT}/${name}.d.cts`, types.replace('export default', 'export =').replace(".js'", ".cjs'"));
  }
}

export async function buildCompiler() {
  await bundle('es', ['postcss', 'vite'], { fileName: 'LICENSES.md' });
  // PostCSS configs are often CommonJS, and expect the plugin to be the module itself.
  await bundle('cjs', ['postcss'], false);
  await writeTypes();
}
