import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { findProgram } from './browsers.js';

/** Bytes after `gzip -9`. Node's zlib, the fallback, differs from it by up to a few percent. */
export const gzipped = (content) =>
  findProgram('gzip')
    ? execFileSync('gzip', ['-9'], { input: content }).length
    : gzipSync(content, { level: 9 }).length;

export const fileSize = (path) => gzipped(readFileSync(path));

/** What `source` adds to a production app, frameworks left out. */
export async function bundle(source) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external: ['react', 'react-dom', 'vue', 'svelte'],
  });
  return outputFiles[0].text;
}

export const bundleSize = async (source) => gzipped(await bundle(source));

/** The stylesheet and the script that the command writes for a page. */
export function filesFor(html) {
  const folder = mkdtempSync(join(tmpdir(), 'xyz-'));
  try {
    writeFileSync(join(folder, 'page.html'), html);
    const words = [resolve('dist/compiler/cli.cjs'), '-o', 'xyz.css', '--script', 'xyz.js', '--minify'];
    execFileSync(process.execPath, words, { cwd: folder, stdio: 'pipe' });
    const [css, script] = ['xyz.css', 'xyz.js'].map((name) => readFileSync(join(folder, name), 'utf8'));
    return { css, script };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A small page for each job. */
export const PAGES = {
  reveals: '<main xyz="fade down-5 duration-4 stagger-1"><p data-xyz-reveal></p></main>',
  'toggle buttons': '<button data-xyz-toggle="#menu"></button><nav id="menu" xyz="fade small up" hidden></nav>',
  'split text': '<h1 class="xyz-in" xyz="fade down stagger-0.5" data-xyz-split="letters"></h1>',
  'shared elements': '<i data-xyz-shared="underline" xyz="duration-3"></i>',
  lists: '<ul data-xyz-group xyz="fade small up"></ul>',
};

export function pageSize(html) {
  const { css, script } = filesFor(html);
  return gzipped(css) + gzipped(script);
}

const file = (name, ceiling) => ({ name: `dist/${name}`, ceiling, size: () => fileSize(`dist/${name}`) });

const imported = (names, entry, ceiling) => ({
  name: `{ ${names} } from ${entry}`,
  ceiling,
  size: () => bundleSize(`export { ${names} } from '${entry}'`),
});

const scriptFor = (job, ceiling) => ({
  name: `the command's script for ${job}`,
  ceiling,
  size: () => gzipped(filesFor(PAGES[job]).script),
});

export const SHIPPED = [
  // These ceilings are promises: each keeps a job smaller than with the library that people would use for it.
  { name: "the command's stylesheet and script for reveals", ceiling: 6900, size: () => pageSize(PAGES.reveals) },
  file('xyz.core.js', 5300),
  scriptFor('toggle buttons', 5500),
  scriptFor('split text', 7000),
  scriptFor('shared elements', 9000),
  scriptFor('lists', 11000),
  file('parts/sequence.js', 1500),
  imported('enter, leave, toggle', 'xyz-motion/core', 3500),
  imported('XyzTransition', 'xyz-motion/react/core', 5900),
  file('xyz.lite.min.css', 11900),
  file('xyz-pages.global.js', 5000),

  // These hold everything. Each ceiling is 3% over the size, and is raised when a feature is added.
  file('xyz.min.css', 21500),
  file('xyz.global.js', 29100),
  imported('enter, leave, toggle', 'xyz-motion', 7020),
  imported('XyzTransition, XyzTransitionGroup', 'xyz-motion/react', 16900),
  imported('XyzTransition, XyzTransitionGroup', 'xyz-motion/vue', 17330),
];
