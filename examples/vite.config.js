import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import tailwind from '@tailwindcss/vite';
import vue from '@vitejs/plugin-vue';
import sirv from 'sirv';
import { defineConfig } from 'vite';
import xyz from 'xyz-motion/vite';
import { APPS, PLAIN } from './list.js';

const root = fileURLToPath(new URL('.', import.meta.url));

/** The plain pages reach dist/ by the same paths as when opened as files, and get nothing from Vite. */
const plainFiles = {
  name: 'plain-files',
  configureServer({ middlewares }) {
    const files = sirv(`${root}..`, { dev: true });
    const isPlain = ({ url, headers }) =>
      url.startsWith('/dist/') ||
      (['', ...PLAIN].includes(/^\/examples\/([^/?]*)/.exec(url)?.[1]) && headers['sec-fetch-dest'] !== 'script');
    middlewares.use((request, response, next) => (isPlain(request) ? files(request, response, next) : next()));
  },
};

/** Only radix/ asks for the on-demand sheet here. The other apps show the full one, so their import of it is left alone. */
const onDemand = xyz({ content: ['radix'] }).map((plugin) => ({ ...plugin, load: undefined }));

export default defineConfig({
  root,
  base: '/examples/',
  cacheDir: '../.cache/examples',
  appType: 'mpa',
  plugins: [plainFiles, vue(), svelte({ configFile: false }), tailwind(), onDemand],
  server: { host: '127.0.0.1', watch: { ignored: ['**/{gatsby,next}/**'] } },
  optimizeDeps: { entries: APPS.map((name) => `${name}/index.html`) },
});
