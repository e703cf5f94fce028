import { rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { build, createServer } from 'vite';
import xyz from 'xyz-motion/vite';
import { writeFiles } from '../../support/on-demand.js';
import { expect, test } from '../../support/test.js';
import { PAGE, withProject } from './vite-project.js';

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
