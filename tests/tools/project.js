// A user's project, with real tools and the packed package. scripts/install-tools.js sets it up.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { writeFiles } from '../support/on-demand.js';

export const PROJECT = resolve('tests/tools/project');

export const inProject = (path) => join(PROJECT, 'node_modules', path);

/** Runs Node, and returns its status and all that it printed. */
export function node(cwd, ...words) {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined, NODE_ENV: undefined, JEST_WORKER_ID: undefined };
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd, env, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

/** Calls `use` with a folder of `files` inside the project. `versions` swaps packages, as in `{ vite: 'vite-6' }`. */
export async function withApp(files, versions, use) {
  mkdirSync(`${PROJECT}/.cache`, { recursive: true });
  const folder = mkdtempSync(`${PROJECT}/.cache/app-`);
  try {
    writeFiles(folder, { 'package.json': '{ "type": "module" }', ...files });
    // A copy, so that it finds those versions.
    cpSync(inProject('xyz-motion'), `${folder}/node_modules/xyz-motion`, { recursive: true });
    for (const [name, installed] of Object.entries(versions)) {
      mkdirSync(dirname(`${folder}/node_modules/${name}`), { recursive: true });
      symlinkSync(inProject(installed), `${folder}/node_modules/${name}`);
    }
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
