// Serves the examples under each sheet: the full one as `npm start` does, and one made on demand.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import xyz from 'xyz-motion/vite';
import { APPS } from '../../examples/list.js';
import { sheetForExample } from './on-demand.js';

/** The apps keep their import of the full sheet, which the Vite plugin stands in for. */
export async function buildExamplesOnDemand() {
  for (const name of APPS) {
    const hasConfig = existsSync(`examples/${name}/vite.config.js`);
    await build({
      // An app with a config of its own is built as its readers would build it.
      configFile: hasConfig ? undefined : false,
      logLevel: 'error',
      root: `examples/${name}`,
      base: './',
      plugins: hasConfig ? [] : [vue(), svelte({ configFile: false }), xyz({ strict: true })],
      build: { outDir: resolve(`.cache/on-demand/${name}`), emptyOutDir: true },
    });
  }
}

/** `/on-demand/NAME/…` is the repository, but for the full sheet, whose place that of the example NAME takes. */
export async function examplesOnDemand(request, response, next) {
  const [, name, path] = /^\/on-demand\/(\w+)(\/.*)/.exec(request.url) ?? [];
  if (path === '/dist/xyz.min.css')
    return response.writeHead(200, { 'Content-Type': 'text/css' }).end(await sheetForExample(name));
  if (path) request.url = path;
  next();
}
