import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { writeFiles } from '../support/on-demand.js';
import { inProject, node, withApp } from './project.js';

const VITE_APP = {
  'vite.config.js': "import xyz from 'xyz-motion/vite'; export default { plugins: [xyz()] }",
  'index.html': '<p xyz="fade up-7"></p><script type="module" src="main.js"></script>',
  'main.js': "import 'xyz-motion/xyz.css'; import { enter } from 'xyz-motion'; enter('p');",
};

const buildWith = (vite, folder) => node(folder, inProject(`${vite}/bin/vite.js`), 'build');

for (const vite of ['vite-6', 'vite']) {
  test(`${vite} builds the sheet on demand`, () =>
    withApp(VITE_APP, { vite }, (folder) => {
      const { status, output } = buildWith(vite, folder);
      expect(status, output).toBe(0);
      const sheet = readdirSync(`${folder}/dist/assets`).find((name) => name.endsWith('.css'));
      const tokens = readFileSync(`${folder}/dist/assets/${sheet}`, 'utf8').match(/(?<=xyz~="?)[\w-]+/g);
      expect(tokens).toEqual(['inherit', 'fade', 'up-7']);
    }));
}

test('under Vite 5 the plugin names the version that it needs', () =>
  withApp(VITE_APP, { vite: 'vite-5' }, (folder) => {
    expect(buildWith('vite-5', folder)).toEqual({
      status: 1,
      output: expect.stringContaining('needs Vite 6 or later'),
    });
  }));

const WATCH = `import webpack from 'webpack';
  const postcss = { loader: 'postcss-loader', options: { postcssOptions: { config: false, plugins: ['xyz-motion/postcss'] } } };
  const rules = [{ test: /css$/, type: 'javascript/auto', use: ['css-loader', postcss] }];
  webpack({ mode: 'development', devtool: false, output: { compareBeforeEmit: false }, module: { rules } })
    .watch({}, (error, stats) => console.log(error ?? (stats.hasErrors() ? stats.toString() : 'built')));`;

test('webpack in watch mode builds once for each change, and sees a new file', () => {
  const files = {
    'watch.js': WATCH,
    'src/index.js': "import './a.css'",
    'src/a.css': '@xyz;',
    'index.html': '<p xyz="fade">',
  };
  return withApp(files, {}, async (folder) => {
    const watcher = spawn(process.execPath, ['watch.js'], { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
    let builds = 0;
    watcher.stdout.on('data', (text) => (builds += `${text}`.split('built').length - 1));
    const bundle = () => (builds ? readFileSync(`${folder}/dist/main.js`, 'utf8') : '');
    /** A watcher that loops is never quiet for this long. */
    const isQuiet = async () => {
      const before = builds;
      await new Promise((resolve) => setTimeout(resolve, 2000));
      return builds === before;
    };
    try {
      await expect.poll(bundle).toContain('fade');
      await expect.poll(isQuiet).toBe(true);
      for (const [name, token] of [
        ['index.html', 'up-7'],
        ['src/new.html', 'big-3'],
      ]) {
        const before = builds;
        writeFiles(folder, { [name]: `<p xyz="${token}">` });
        await expect.poll(bundle).toContain(token);
        await expect.poll(isQuiet).toBe(true);
        expect(builds - before).toBe(1);
      }
    } finally {
      watcher.kill();
    }
  });
});
