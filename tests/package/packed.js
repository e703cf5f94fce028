// The command as a user has it: from the packed package, alone, in a folder with a space in its name.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withFolder, writeFiles } from '../support/on-demand.js';
import { expect, test as base } from '../support/test.js';

export const tokensIn = (css) => (css.match(/(?<=xyz~=")[^"]+/g) ?? []).sort().join(' ');

export const test = base.extend({
  installed: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    ({}, use) =>
      withFolder({ 'my site/package.json': '{}' }, async (folder) => {
        const npm = (cwd, ...words) => execFileSync('npm', words, { cwd, encoding: 'utf8', stdio: 'pipe' });
        const [{ filename }] = JSON.parse(npm('.', 'pack', '--json', '--pack-destination', folder));
        npm(join(folder, 'my site'), 'install', '--offline', '--no-audit', join(folder, filename));
        await use(join(folder, 'my site'));
      }),
    { scope: 'worker' },
  ],

  /** An empty folder in that project. */
  site: async ({ installed }, use) => {
    const cwd = mkdtempSync(join(installed, 'a page (1) '));
    const program = join(installed, 'node_modules/.bin/xyz-motion');
    const watchers = [];
    await use({
      path: (name) => join(cwd, name),
      write: (files) => writeFiles(cwd, files),
      read: (name) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), 'utf8') : ''),
      run: (...words) => spawnSync(program, words, { cwd, encoding: 'utf8' }),
      async watch(...words) {
        const child = spawn(program, [...words, '--watch'], { cwd });
        let log = '';
        watchers.push(child);
        child.stderr.on('data', (text) => (log += text));
        await expect.poll(() => log).toContain('watching');
        return () => log;
      },
    });
    for (const child of watchers.filter(({ exitCode }) => exitCode === null)) await (child.kill(), once(child, 'exit'));
  },
});

export { expect };
