import { readFileSync, rmSync, symlinkSync, mkdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import tailwindPostcss from '@tailwindcss/postcss';
import tailwindVite from '@tailwindcss/vite';
import postcss from 'postcss';
import { build, createLogger, createServer } from 'vite';
import xyzPostcss from 'xyz-motion/postcss';
import xyz from 'xyz-motion/vite';
import { withFolder, writeFiles } from '../../support/on-demand.js';
import { expect, test } from '../../support/test.js';

const PAGE = '<script type="module" src="main.js"></script><p id="box" class="xyz-in flex" xyz="fade">Hi</p>';

/** A project that has this package and Tailwind installed. `use` also gets its Vite config and logged warnings. */
const withProject = (files, use) =>
  withFolder({ 'index.html': PAGE, 'main.js': "import './a.css'", 'a.css': '@xyz;', ...files }, (root) => {
    mkdirSync(`${root}/node_modules`);
    symlinkSync(process.cwd(), `${root}/node_modules/xyz-motion`);
    symlinkSync(`${process.cwd()}/node_modules/tailwindcss`, `${root}/node_modules/tailwindcss`);
    const warnings = [];
    const customLogger = { ...createLogger('silent'), warn: (message) => warnings.push(message) };
    return use(
      { root, configFile: false, logLevel: 'silent', customLogger, server: { host: '127.0.0.1', port: 0 } },
      warnings,
    );
  });

async function builtCss(config, plugins) {
  const { output } = await build({ ...config, plugins, build: { write: false } });
  return output.find(({ fileName }) => fileName.endsWith('.css')).source;
}

for (const [how, files] of Object.entries({
  'the at-rule': {},
  'the at-rule in an imported file': {
    'a.css': "@import './b.css';",
    'b.css': '/* @xyz; */ .xyz-sheet { color: red } @xyz;',
  },
  'the at-rule in Sass': { 'main.js': "import './a.scss'", 'a.scss': '$a: 1; @xyz;' },
  'an import of the full sheet': { 'main.js': "import 'xyz-motion/xyz.css'" },
})) {
  test(`a build with no options cuts down ${how}`, () =>
    withProject({ ...files, 'dist/old.html': '<p xyz="big">' }, async (config, warnings) => {
      expect((await builtCss(config, [xyz()])).match(/(?<=\[xyz~=)\w+/g)).toEqual(['inherit', 'fade']);
      expect(warnings).toEqual([]);
    }));
}

test('a build warns of a typo, and fails on it when strict', () =>
  withProject({ 'src/a.html': '<p xyz="fdae">' }, async (config, warnings) => {
    await builtCss(config, [xyz()]);
    expect(warnings).toEqual(['[xyz-motion] src/a.html:1:9: unknown token "fdae". Did you mean "fade"?']);
    await expect(builtCss(config, [xyz({ strict: true })])).rejects.toThrow('src/a.html:1:9');
  }));

test('it works beside Tailwind, as a Vite and as a PostCSS plugin', () =>
  withProject({ 'a.css': "@import 'tailwindcss';\n@xyz;" }, async (config) => {
    const from = `${config.root}/a.css`;
    const plugins = [tailwindPostcss({ base: config.root }), xyzPostcss({ content: [`${config.root}/*.html`] })];
    for (const css of [
      await builtCss(config, [tailwindVite(), xyz()]),
      await builtCss(config, [xyz(), tailwindVite()]),
      (await postcss(plugins).process(readFileSync(from), { from })).css,
    ]) {
      expect(css).toMatch(/\.flex\s*{[^]*\[xyz~="?fade/);
      expect(css).not.toMatch(/@xyz|xyz-sheet/);
    }
  }));

test('the dev server updates the sheet, without a reload, as files come, change and go', ({ page }) =>
  withProject({}, async (config) => {
    const server = await createServer({ ...config, plugins: [xyz()] });
    const valueFor = (phrase, name) =>
      expect.poll(() =>
        page.evaluate(
          ([phrase, name]) => (
            box.setAttribute('xyz', phrase),
            window.isSamePage && getComputedStyle(box).getPropertyValue(name)
          ),
          [phrase, name],
        ),
      );
    try {
      await server.listen();
      const connected = page.waitForEvent('console', (message) => message.text().includes('connected'));
      await page.goto(server.resolvedUrls.local[0]);
      await connected;
      await page.evaluate(() => (window.isSamePage = true));
      await valueFor('fade', '--xyz-opacity').toBe('0');
      writeFiles(config.root, { 'card.js': "export const phrase = 'up-7'" });
      await valueFor('up-7', '--xyz-translate-y').toBe('-70px');
      writeFiles(config.root, { 'card.js': "export const phrase = 'up-8'" });
      await valueFor('up-8', '--xyz-translate-y').toBe('-80px');
      rmSync(`${config.root}/card.js`);
      await valueFor('up-8', '--xyz-translate-y').toBe('');

      // A change to the page itself reloads it, and it comes back with its new words.
      writeFiles(config.root, { 'index.html': PAGE.replace('fade', 'duration-12') });
      await expect(page.locator('p')).toHaveCSS('animation-duration', '1.2s');
    } finally {
      await page.goto('about:blank');
      await server.close();
    }
  }));

test('a build says when the at-rule is wrong or missing', () =>
  withProject({ 'a.css': '@xyz utilities;' }, async (config, warnings) => {
    await expect(builtCss(config, [xyz()])).rejects.toThrow('write "@xyz;"');
    writeFiles(config.root, { 'a.css': 'p { color: red }' });
    await builtCss(config, [xyz()]);
    expect(warnings).toEqual([expect.stringContaining('nothing asks for the sheet')]);
  }));

test('a watching build picks up a new file', () =>
  withProject({ 'src/a.html': '<p>' }, async (config) => {
    const output = { assetFileNames: '[name][extname]' };
    const watcher = await build({ ...config, plugins: [xyz()], build: { watch: {}, rolldownOptions: { output } } });
    const css = () => readFile(`${config.root}/dist/index.css`, 'utf8').catch(() => '');
    try {
      await expect.poll(css).toContain('xyz~=fade');
      // The watcher gives no sign of being ready, so the file is written until it is seen.
      await expect
        .poll(() => (writeFiles(config.root, { 'src/new.html': '<p xyz="big">' }), css()))
        .toContain('xyz~=big');
    } finally {
      await watcher.close();
    }
  }));

for (const [kind, files, options] of [
  ['a sheet inside the page', { 'index.html': `${PAGE}<style>@xyz;</style>`, 'a.css': '' }, {}],
  ['a strict sheet that failed at the start', { 'card.html': '<p xyz="fdae">' }, { strict: true }],
]) {
  test(`the dev server brings ${kind} up to date`, ({ page }) =>
    withProject(files, async (config) => {
      const server = await createServer({ ...config, plugins: [xyz(options)] });
      try {
        await server.listen();
        const connected = page.waitForEvent('console', (message) => message.text().includes('connected'));
        await page.goto(server.resolvedUrls.local[0]);
        await connected;
        writeFiles(config.root, { 'card.html': '<p xyz="up-7">' });
        const sheets = () =>
          page.evaluate(() => [...document.querySelectorAll('style')].map((style) => style.textContent).join());
        await expect.poll(() => sheets().catch(() => '')).toContain('up-7');
      } finally {
        await page.goto('about:blank');
        await server.close();
      }
    }));
}
