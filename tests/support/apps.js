import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';

const REACT_18 = { react: 'react-18', 'react-dom': 'react-dom-18' };

const svelte = {
  name: 'svelte',
  setup: ({ onLoad, initialOptions: { platform } }) =>
    onLoad({ filter: /\.svelte$/ }, async ({ path }) => ({
      contents: compile(await readFile(path, 'utf8'), {
        filename: path,
        generate: platform === 'node' ? 'server' : 'client',
      }).js.code,
    })),
};

const APPS = {
  'react-18': { entry: 'react', alias: REACT_18 },
  'react-19': { entry: 'react' },
  'router-6': { entry: 'router', alias: { ...REACT_18, 'router-under-test': 'react-router-6' }, browserOnly: true },
  'router-7': { entry: 'router', alias: { 'router-under-test': 'react-router' }, browserOnly: true },
  vue: { entry: 'vue' },
  text: { entry: 'text' },
  scenes: { entry: 'scenes', browserOnly: true },
  svelte: { entry: 'svelte', browserOnly: true },
};

/** Bundles each framework's test app in development mode, for the browser and for server rendering. */
export async function buildApps() {
  for (const [name, { entry, alias, browserOnly }] of Object.entries(APPS)) {
    const common = {
      entryPoints: [`tests/frameworks/apps/${entry}.js`],
      bundle: true,
      minifyWhitespace: true,
      alias,
      plugins: [svelte],
      logLevel: 'error',
    };
    await build({
      ...common,
      outfile: `.cache/apps/${name}.js`,
      globalName: 'app',
      // The build of Vue that compiles templates.
      alias: {
        ...alias,
        vue: './node_modules/vue/dist/vue.esm-bundler.js',
        'vue/server-renderer': './node_modules/vue/server-renderer/index.mjs',
      },
      define: {
        __VUE_OPTIONS_API__: 'true',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
      },
    });
    if (!browserOnly) await build({ ...common, outfile: `.cache/apps/${name}.cjs`, platform: 'node' });
  }
}
