// Runs the code blocks of the README and the docs. The blocks marked `demo` are run in site.spec.js.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, transform } from 'esbuild';
import postcss from 'postcss';
import * as sass from 'sass';
import { compile as compileSvelte } from 'svelte/compiler';
import { compileTemplate } from 'vue/compiler-sfc';
import { command } from '../migrate/harness.js';
import { compileFiles, withFolder, writeFiles } from '../support/on-demand.js';
import { DEV_SCRIPT, expect, SHEET, test } from '../support/test.js';

const FILES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const BLOCKS = FILES.flatMap((file) =>
  Array.from(readFileSync(file, 'utf8').matchAll(/^```(\w+)(.*)\n([^]*?)^```/gm), ([, language, flags, code]) => ({
    file,
    language,
    code,
    isDemo: flags.includes('demo'),
    isFragment: flags.includes('fragment'),
    label: `${file}: ${code.slice(0, 60)}`,
  })),
);

const complete = (...languages) =>
  BLOCKS.filter(({ language, isDemo, isFragment }) => languages.includes(language) && !isDemo && !isFragment);

const isConfig = ({ code }) => /^\/\/ \w+\.config\./.test(code);

/** The elements that the snippets look for. */
const PAGE = `<h1>Title</h1><p class="card" xyz="fade">a</p><nav id="menu" xyz="fade duration-1" hidden></nav>
  <section id="hero"></section><ul id="tasks"><li>a</li></ul><div id="app"></div>`;

/** A project in which the package is installed. */
const withProject = (files, use) =>
  withFolder({ ...files, 'node_modules/.bin/.keep': '' }, (folder) => {
    symlinkSync(resolve('.'), join(folder, 'node_modules/xyz-motion'));
    symlinkSync(resolve('dist/compiler/cli.cjs'), join(folder, 'node_modules/.bin/xyz-motion'));
    return use(folder);
  });

test('every block has a language that is checked here, and uses only words that exist', async () => {
  const known = 'html css scss js jsx ts vue svelte astro json sh text diff'.split(' ');
  expect(BLOCKS.filter(({ language }) => !known.includes(language))).toEqual([]);
  // Those blocks show a typo, or a word that the page has just defined.
  const checked = BLOCKS.filter(({ language, code }) => language !== 'text' && !code.includes('small round'));
  const { warnings } = await compileFiles(
    Object.fromEntries(checked.map(({ code, language }, index) => [`${index}.${language}`, code])),
  );
  expect(warnings).toEqual([]);
});

test('HTML runs without an error or a warning', async ({ page, open, warnings }) => {
  const blocks = complete('html').filter(({ code }) => !/<(link|script src)/.test(code));
  expect(blocks.length).toBeGreaterThan(8);
  for (const { code } of blocks) {
    await open(code, { head: SHEET + DEV_SCRIPT });
    await page.evaluate(() => probe.frame());
  }
  expect(warnings).toEqual([]);
});

test('every file that a tag loads is in the package, or is built by the command', () => {
  const paths = complete('html').flatMap(({ code }) =>
    Array.from(code.matchAll(/(?:href|src)="([^"]*xyz[^"]*|dist[^"]*)"/g), ([, path]) => path),
  );
  const shipped = readdirSync('dist', { recursive: true });
  expect(paths.length).toBeGreaterThan(10);
  expect(paths.filter((path) => path !== 'xyz.js' && !shipped.includes(path.replace('dist/', '')))).toEqual([]);
});

test('scripts and components run in a browser', async ({ page, open, warnings }) => {
  const blocks = complete('js', 'jsx', 'ts', 'svelte').filter((block) => !isConfig(block));
  expect(blocks.length).toBeGreaterThan(15);
  for (const { code, language, label } of blocks) {
    const isComponent = /export (default )?function/.test(code) || language === 'svelte';
    const mounts = {
      svelte: "import { mount } from 'svelte'; mount(Object.values(snippet)[0], { target: app });",
      jsx: `import { createRoot } from 'react-dom/client'; import { flushSync } from 'react-dom';
        const Component = Object.values(snippet)[0]; flushSync(() => createRoot(app).render(<Component />));`,
    };
    const compiled = (source) => compileSvelte(source, {}).js.code;
    const { outputFiles } = await build({
      stdin: {
        contents: `import * as snippet from 'snippet'; ${isComponent ? mounts[language] : ''} window.isDone = true`,
        loader: 'jsx',
        resolveDir: '.',
      },
      bundle: true,
      write: false,
      format: 'esm',
      jsx: 'automatic',
      loader: { '.css': 'empty' },
      logLevel: 'silent',
      plugins: [
        {
          name: 'snippet',
          setup({ onResolve, onLoad }) {
            onResolve({ filter: /^snippet$/ }, () => ({ path: 'snippet', namespace: 'snippet', sideEffects: true }));
            onLoad({ filter: /./, namespace: 'snippet' }, () =>
              language === 'svelte'
                ? { contents: compiled(code), resolveDir: '.' }
                : { contents: code, loader: language, resolveDir: '.' },
            );
            onLoad({ filter: /\.svelte$/ }, ({ path }) => ({ contents: compiled(readFileSync(path, 'utf8')) }));
          },
        },
      ],
    });
    await open(PAGE, { head: SHEET });
    await page.addScriptTag({ type: 'module', content: outputFiles[0].text });
    await expect.poll(() => page.evaluate(() => window.isDone), { message: label }).toBe(true);
  }
  expect(warnings).toEqual([]);
});

test('config files load, and their options are accepted', async () => {
  for (const { code, label } of complete('js').filter(isConfig)) {
    const name = code.includes('module.exports') ? 'config.cjs' : 'config.mjs';
    await withProject({ [name]: code }, async (folder) => {
      const script = `import('./${name}').then((config) => console.log(Object.keys(config.default).join()))`;
      expect(execSync(`node -e "${script}"`, { cwd: folder, encoding: 'utf8' }).trim(), label).toMatch(
        /^(plugins|use)$/,
      );
    });
  }
  for (const { code, label } of complete('json').filter(({ code }) => !JSON.parse(code)['html.customData'])) {
    await withFolder({ 'xyz.config.json': code, 'a.html': '<p xyz="fade">' }, (folder) =>
      expect(command(folder).status, label).toBe(0),
    );
  }
});

test('CSS parses and Sass compiles', () => {
  for (const { code, label } of complete('css')) expect(postcss.parse(code).nodes.length, label).toBeGreaterThan(0);
  const findFileUrl = (url) => (url === 'xyz-motion/scss' ? pathToFileURL('scss/_index.scss') : null);
  for (const { code, label } of complete('scss')) {
    expect(sass.compileString(code, { importers: [{ findFileUrl }] }).css, label).toContain('@keyframes xyz-in');
  }
});

test('fragments have no syntax errors', async () => {
  for (const { code, language, label } of BLOCKS.filter(({ isFragment }) => isFragment)) {
    if (language === 'vue')
      expect(compileTemplate({ source: code, id: 'a', filename: 'a.vue' }).errors, label).toEqual([]);
    // One block may show several files.
    if (/^jsx?$/.test(language))
      for (const file of code.split(/^\/\/ \S+\.js$/m)) await transform(file, { loader: 'jsx' });
  }
});

test('every xyz-motion command succeeds', async () => {
  const lines = new Set(
    complete('sh')
      .flatMap(({ code }) => code.match(/^npx xyz-motion[^#\n]*/gm) ?? [])
      .map((line) => line.trim()),
  );
  expect(lines.size).toBeGreaterThan(3);
  await withProject({ 'index.html': '<p class="xyz-in" xyz="fade">' }, (cwd) => {
    for (const line of lines) execSync(line.replace('npx', 'npx --offline'), { cwd, stdio: 'pipe' });
  });
});

test('the README and Get started teach the same path, and it works from start to end', async ({ page }) => {
  const [tags, markup, ship] = BLOCKS.filter(({ file }) => file === 'README.md').map(({ code }) => code);
  const guide = BLOCKS.filter(({ file }) => file === 'docs/index.md').map(({ code }) => code);
  expect([guide[0], guide.at(-3) + guide.at(-2)]).toEqual([tags, ship]);
  expect(markup).toContain(guide[1]);

  const copies = Object.fromEntries(
    ['xyz.min.css', 'xyz.global.js'].map((name) => [name, readFileSync(`dist/${name}`)]),
  );
  await withProject(copies, async (folder) => {
    async function expectMotion(head) {
      writeFiles(folder, { 'index.html': `<!doctype html>${head}<body style="display: grid; gap: 200vh">${markup}` });
      await page.goto(pathToFileURL(join(folder, 'index.html')).href);
      await expect(page.locator('h1')).toHaveCSS('animation-duration', '1s');
      await expect(page.locator('p')).toHaveCSS('opacity', '0');
      await page.locator('p').scrollIntoViewIfNeeded();
      await expect(page.locator('p')).toHaveCSS('opacity', '1');
    }
    await expectMotion(tags);
    execSync(ship.split('\n')[1].replace('npx', 'npx --offline'), { cwd: folder, stdio: 'pipe' });
    await expectMotion(guide.at(-1));
    expect(readFileSync(join(folder, 'xyz.css')).length, 'the copied files are not taken for markup').toBeLessThan(
      5000,
    );
  });
});
