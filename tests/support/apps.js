import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { compile as compileOldest } from 'svelte-oldest/compiler';

const REACT_18 = { react: 'react-18', 'react-dom': 'react-dom-18' };
const ROUTER_6 = { ...REACT_18, 'router-under-test': 'react-router-6' };
const ROUTER_7 = { 'router-under-test': 'react-router' };

/** The oldest versions that the docs name. */
const OLDEST = {
  react: { react: 'react-oldest', 'react-dom': 'react-dom-oldest' },
  vue: { vue: './node_modules/vue-oldest/dist/vue.esm-bundler.js' },
  svelte: { svelte: 'svelte-oldest' },
};

const svelte = {
  name: 'svelte',
  setup: ({ onLoad, initialOptions: { platform, alias } }) =>
    onLoad({ filter: /\.svelte$/ }, async ({ path }) => ({
      contents: (alias?.svelte ? compileOldest : compile)(await readFile(path, 'utf8'), {
        filename: path,
        generate: platform === 'node' ? 'server' : 'client',
      }).js.code,
    })),
};

const APPS = {
  'react-18': { entry: 'react', alias: REACT_18 },
  'react-19': { entry: 'react' },
  'router-6': { entry: 'router', alias: ROUTER_6, browserOnly: true },
  'router-7': { entry: 'router', alias: ROUTER_7, browserOnly: true },
  'data-router-6': { entry: 'data-router', alias: ROUTER_6, browserOnly: true },
  'data-router-7': { entry: 'data-router', alias: ROUTER_7, browserOnly: true },
  vue: { entry: 'vue' },
  vapor: {
    entry: 'vapor',
    alias: { vue: './node_modules/vue-vapor/dist/vue.runtime.esm-bundler.js' },
    browserOnly: true,
  },
  text: { entry: 'text' },
  together: { entry: 'together', browserOnly: true },
  scenes: { entry: 'scenes', browserOnly: true },
  svelte: { entry: 'svelte', browserOnly: true },
  'svelte-rows': { entry: 'shapes/svelte-rows', browserOnly: true },
  ...Object.fromEntries(
    Object.entries(OLDEST).flatMap(([name, alias]) => [
      [`shapes-${name}`, { entry: `shapes/${name}`, browserOnly: true }],
      [`shapes-${name}-oldest`, { entry: `shapes/${name}`, alias, browserOnly: true }],
    ]),
  ),
};

/** Bundles each framework's test app in development mode, for the browser and for server rendering. */
export async function buildApps() {
  const builds = Object.entries(APPS).map(async ([name, { entry, alias, browserOnly }]) => {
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
        vue: './node_modules/vue/dist/vue.esm-bundler.js',
        'vue/server-renderer': './node_modules/vue/server-renderer/index.mjs',
        ...alias,
      },
      define: {
        __VUE_OPTIONS_API__: 'true',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
      },
    });
    if (!browserOnly) await build({ ...common, outfile: `.cache/apps/${name}.cjs`, platform: 'node' });
  });
  await Promise.all(builds);
}
