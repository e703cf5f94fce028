// Builds a component's stylesheet and script with the command, as a reader would.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';

const COMMAND = resolve('dist/compiler/cli.cjs');

/** What the command's output depends on, besides its input. */
const VERSION = ['builder.cjs', 'script-kit.json'].map((name) => readFileSync(`dist/compiler/${name}`, 'utf8')).join();

/** Minifying a script takes a second, so the result is kept for as long as the code and the command stay the same. */
function folderFor(pages) {
  const hash = createHash('sha256').update(VERSION + JSON.stringify(pages));
  return `.cache/gallery/${hash.digest('hex').slice(0, 12)}`;
}

/** The files of ours that the HTML version loads, by name. */
export function builtFilesOf({ variants: { HTML: pages } }) {
  const folder = folderFor(pages);
  const names = Array.from(Object.values(pages)[0].matchAll(/(?:href|src)="(xyz[\w.-]+)"/g), ([, name]) => name);
  if (!existsSync(`${folder}/xyz.css`)) {
    mkdirSync(folder, { recursive: true });
    for (const [name, code] of Object.entries(pages)) writeFileSync(`${folder}/${name}`, code);
    const script = names.includes('xyz.js') ? ['--script', 'xyz.js'] : [];
    execFileSync(process.execPath, [COMMAND, '-o', 'xyz.css', ...script, '--minify', '--strict'], {
      cwd: folder,
      stdio: 'pipe',
    });
  }
  const pathOf = (name) =>
    name.startsWith('xyz-pages') ? `dist/${name.replace('.css', '.min.css')}` : `${folder}/${name}`;
  return Object.fromEntries(names.map((name) => [name, readFileSync(pathOf(name))]));
}

export function costOf(component) {
  const cost = { css: 0, js: 0 };
  for (const [name, content] of Object.entries(builtFilesOf(component))) {
    cost[name.split('.').at(-1)] += gzipSync(content, { level: 9 }).length;
  }
  return cost;
}
