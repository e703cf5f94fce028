// The bytes of a whole page, stylesheet and script, beside the library that people would use for the same job.
import { bundleSize, filesFor, fileSize, gzipped, PAGES, pageSize } from '../scripts/sizes.js';

const filesOf = (...paths) => paths.reduce((sum, path) => sum + fileSize(`node_modules/${path}`), 0);
const sheetSize = (html) => gzipped(filesFor(html).css);

const JOBS = {
  'entrances in CSS alone': {
    ours: () => sheetSize('<p class="xyz-in" xyz="fade small up">'),
    'animate.css': () => filesOf('animate.css/animate.min.css'),
  },
  'scroll reveals': {
    ours: () => pageSize(PAGES.reveals),
    AOS: () => filesOf('aos/dist/aos.js', 'aos/dist/aos.css'),
  },
  'toggle buttons': {
    ours: () => pageSize(PAGES['toggle buttons']),
    Alpine: () => filesOf('alpinejs/dist/cdn.min.js'),
  },
  'enter and leave from code': {
    ours: async () =>
      sheetSize(PAGES['toggle buttons']) + (await bundleSize("export { enter, leave } from 'xyz-motion/core'")),
    'motion/mini': () => bundleSize("export { animate } from 'motion/mini'"),
  },
  'split text': {
    ours: () => pageSize(PAGES['split text']),
    'anime.js': () => bundleSize("export { splitText, waapi, stagger } from 'animejs'"),
  },
  lists: {
    ours: () => pageSize(PAGES.lists),
    'auto-animate': () => bundleSize("export { default } from '@formkit/auto-animate'"),
  },
  'a React transition': {
    ours: async () =>
      sheetSize(PAGES['toggle buttons']) + (await bundleSize("export { XyzTransition } from 'xyz-motion/react/core'")),
    AnimXYZ: async () =>
      filesOf('@animxyz/core/dist/animxyz.min.css') +
      (await bundleSize("export { XyzTransition } from '@animxyz/react'")),
  },
};

export default async function jobs() {
  const table = {};
  for (const [job, { ours, ...peers }] of Object.entries(JOBS)) {
    const [[peer, size]] = Object.entries(peers);
    table[job] = { 'xyz-motion': await ours(), peer, "peer's bytes": await size() };
  }
  return { title: 'Stylesheet and script together, minified and gzipped', table };
}
