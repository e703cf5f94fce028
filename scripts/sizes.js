import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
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

/** A `ceiling` is the size of what a piece replaces. One that is over it has `heldAt`, which keeps it from growing. */
export const SHIPPED = [
  { name: 'dist/xyz.min.css', ceiling: 15000, heldAt: 19250, size: () => fileSize('dist/xyz.min.css') },
  { name: 'dist/xyz.global.js', ceiling: 9000, heldAt: 18650, size: () => fileSize('dist/xyz.global.js') },
  {
    name: '{ enter, leave, toggle }',
    ceiling: 3290,
    heldAt: 5100,
    size: () => bundleSize("export { enter, leave, toggle } from 'xyz-motion'"),
  },
  {
    name: 'React components',
    ceiling: 6380,
    heldAt: 12850,
    size: () => bundleSize("export { XyzTransition, XyzTransitionGroup } from 'xyz-motion/react'"),
  },
  {
    name: 'Vue components',
    ceiling: 6380,
    heldAt: 13200,
    size: () => bundleSize("export { XyzTransition, XyzTransitionGroup } from 'xyz-motion/vue'"),
  },
  { name: 'dist/xyz-pages.global.js', ceiling: 5000, size: () => fileSize('dist/xyz-pages.global.js') },
];
