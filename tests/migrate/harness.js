import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { loadSource } from '../../scripts/build/vocabulary.js';
import { withFolder } from '../support/on-demand.js';

export const loadTable = () => loadSource('compiler/migrate/table/index');

export const command = (cwd, ...words) =>
  spawnSync(process.execPath, [resolve('dist/compiler/cli.cjs'), ...words], { cwd, encoding: 'utf8' });

/** Every file below a folder as bytes, by its path from there. */
export const readFolder = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [relative(folder, path), readFileSync(path)]),
  );

export const fromPackage = (path) => readFileSync(join('node_modules', path));

/** Runs `--migrate --write` on these files. Gives what it printed, and the files afterwards as bytes and as text. */
export const migrate = (files, ...words) =>
  withFolder(files, (folder) => {
    const { status, stdout, stderr } = command(folder, '--migrate', '--write', ...words);
    if (status !== 0) throw new Error(stderr);
    const bytes = readFolder(folder);
    const text = Object.fromEntries(Object.entries(bytes).map(([name, content]) => [name, String(content)]));
    return { summary: stdout, bytes, text };
  });
