// Builds a component's stylesheet and script as the command does. A test compares the result with the command itself.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { loadSource } from '../../../scripts/build/vocabulary.js';

const require = createRequire(import.meta.url);
const { createBuilder } = require(resolve('dist/compiler/builder.cjs'));
const { makeScript } = require(resolve('dist/compiler/script.cjs')).script_exports;
const { minify } = await loadSource('compiler/command/output');

/** By their features. Minifying a script takes a second, and many components have the same one. */
const scripts = new Map();

function scriptFor(features) {
  const key = [...features].sort().join();
  if (!scripts.has(key)) scripts.set(key, makeScript(features));
  return scripts.get(key);
}

/** The files of ours that the HTML version loads, by name. */
export function builtFilesOf({ name, variants: { HTML: pages } }) {
  const names = Array.from(Object.values(pages)[0].matchAll(/(?:href|src)="(xyz[\w.-]+)"/g), ([, file]) => file);
  const folder = resolve(`.cache/gallery-${process.pid}`);
  mkdirSync(folder, { recursive: true });
  for (const [file, code] of Object.entries(pages)) writeFileSync(`${folder}/${file}`, code);
  const { css, features, failure } = createBuilder({ strict: true }, names.includes('xyz.js'))(folder, '');
  rmSync(folder, { recursive: true });
  if (failure) throw new Error(`In the gallery's ${name}: ${failure}`);

  function contentOf(file) {
    if (file === 'xyz.css') return minify(css);
    return file === 'xyz.js' ? scriptFor(features) : readFileSync(`dist/${file.replace('.css', '.min.css')}`);
  }
  return Object.fromEntries(names.map((file) => [file, contentOf(file)]));
}

export function costOf(component) {
  const cost = { css: 0, js: 0 };
  for (const [name, content] of Object.entries(builtFilesOf(component))) {
    cost[name.split('.').at(-1)] += gzipSync(content, { level: 9 }).length;
  }
  return cost;
}
