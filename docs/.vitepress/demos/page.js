// Turns a demo's code into a whole page.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import postcss from 'postcss';
import * as sass from 'sass';
import { build } from 'vite';
import xyz from '../../../dist/compiler/postcss.js';

/** How each framework shows the component that a demo exports. */
const MOUNT = {
  jsx: "import { createRoot } from 'react-dom/client'; createRoot(document.querySelector('#app')).render(<App />);",
  vue: "import { createApp } from 'vue'; createApp(App).mount('#app');",
  svelte: "import { mount } from 'svelte'; mount(App, { target: document.querySelector('#app') });",
};

/** Inside the repository, where the package can import itself by name. */
async function withFiles(files, use) {
  mkdirSync('.cache', { recursive: true });
  const folder = resolve(mkdtempSync('.cache/demo-'));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(`${folder}/${name}`, content);
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** `files` are others that the component imports. Stylesheets are left out of the result. */
export function bundle(language, code, files = {}) {
  const main = `import App from './App.${language}'; ${MOUNT[language]}`;
  return withFiles({ ...files, [`App.${language}`]: code, 'main.jsx': main }, async (root) => {
    const mode = process.env.NODE_ENV;
    const { output } = await build({
      root,
      configFile: false,
      logLevel: 'error',
      plugins: [vue(), svelte({ configFile: false })],
      build: { write: false, modulePreload: false, rolldownOptions: { input: `${root}/main.jsx` } },
    });
    // A build sets it for the whole process, which may be a dev server.
    if (mode) process.env.NODE_ENV = mode;
    return `<div id="app"></div><script type="module">${output[0].code.replaceAll('</script', '<\\/script')}</script>`;
  });
}

async function sheetFor({ code, flags, sass: source }) {
  const link = (name) => `<link rel="stylesheet" href="../dist/${name}.min.css">`;
  if (source) {
    const findFileUrl = (url) => (url === 'xyz-motion/scss' ? pathToFileURL('scss/_index.scss') : null);
    return `<style>${sass.compileString(source, { importers: [{ findFileUrl }], style: 'compressed' }).css}</style>`;
  }
  if (flags.includes('on-demand')) {
    const { css } = await withFiles({ 'demo.html': code }, (folder) =>
      postcss([xyz({ content: [folder], strict: true })]).process('@xyz;', {
        from: undefined,
      }),
    );
    return `<style>${css}</style>`;
  }
  return link('xyz') + (flags.includes('pages') ? link('xyz-pages') : '');
}

/** The frame's element says whether to play despite reduced motion, so that this holds on the next page too. */
export const FORCE_MOTION =
  "if (frameElement?.dataset.moves) document.documentElement.style.setProperty('--xyz-motion', 1)";

export async function renderDemo(demo) {
  const { language, code, flags } = demo;
  const script = flags.includes('pages') ? 'xyz-pages.global.js' : 'xyz.global.js';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>Demo</title>
<link rel="icon" href="data:,">
<style>${readFileSync('docs/.vitepress/demos/demo.css', 'utf8')}</style>
${await sheetFor(demo)}
<script>${FORCE_MOTION}</script>
${language === 'html' ? `<script src="../dist/${script}"></script>` : ''}
</head>
<body class="${flags.join(' ')}">
${language === 'html' ? code : await bundle(language, code)}
</body>
</html>
`;
}
