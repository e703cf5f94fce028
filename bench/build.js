import { readFileSync, utimesSync } from 'node:fs';
import tailwind from '@tailwindcss/postcss';
import postcss from 'postcss';
import xyz from 'xyz-motion/postcss';
import { withFolder, writeFiles } from '../tests/support/on-demand.js';
import { bestOf, round } from './measure.js';

const SAMPLES = ['index.html', 'story.html', 'react/Body.jsx', 'vue/App.vue', 'svelte/App.svelte'].map((path) => [
  path.split('.')[1],
  readFileSync(`examples/${path}`, 'utf8'),
]);

const contenders = {
  'xyz-motion': (folder) => [xyz({ content: [`${folder}/**/*`] }), '@xyz;'],
  Tailwind: (folder) => [tailwind(), `@import "tailwindcss" source("${folder}");`],
};

async function time(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** A new folder each time, as both plugins keep what they have read. */
const buildTwice = (files, name) =>
  withFolder(files, async (folder) => {
    // Files that were written a moment ago would not count as unchanged.
    for (const path of Object.keys(files)) utimesSync(`${folder}/${path}`, 1e9, 1e9);
    const [plugin, css] = contenders[name](folder);
    const build = () => postcss([plugin]).process(css, { from: `bench/${folder.replace(/\W/g, '')}.css` });
    const first = await time(build);
    writeFiles(folder, { [Object.keys(files)[0]]: '<p class="p-7" xyz="up-7">' });
    return { build: first, rebuild: await time(build) };
  });

const manyFiles = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => {
      const [extension, text] = SAMPLES[index % SAMPLES.length];
      return [`part-${index % 50}/file-${index}.${extension}`, text];
    }),
  );

const oneLine = (bytes) => {
  const page = SAMPLES[0][1].replace(/\s+/g, ' ');
  return { 'page.html': page.repeat(bytes / page.length) };
};

export default async function build() {
  const table = {};
  for (const [label, files, steps] of [
    ['500 files', manyFiles(500), ['build', 'rebuild']],
    ['5,000 files', manyFiles(5000), ['build', 'rebuild']],
    ['one line of 0.5 MB', oneLine(5e5), ['build']],
    ['one line of 5 MB', oneLine(5e6), ['build']],
  ]) {
    for (const step of steps) {
      const times = await bestOf(3, Object.keys(contenders), async (name) => (await buildTwice(files, name))[step]);
      table[`${label}: ${step}`] = {
        'xyz-motion': round(times['xyz-motion']),
        Tailwind: round(times.Tailwind),
        'Tailwind = 1': round(times['xyz-motion'] / times.Tailwind, 2),
      };
    }
  }
  return { title: 'Wall-clock ms for the PostCSS plugin, and again after one file has changed; best of 3', table };
}
