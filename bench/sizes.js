import { bundleSize, fileSize, gzipped, SHIPPED } from '../scripts/sizes.js';
import { compileFiles, sheetForExample } from '../tests/support/on-demand.js';

const OTHERS = [
  {
    name: 'on demand: fade small up',
    size: async () => gzipped((await compileFiles('<p xyz="fade small up">')).css),
  },
  { name: 'on demand: the landing page', size: async () => gzipped(await sheetForExample('index')) },
  { name: 'dist/xyz-data.min.css', size: () => fileSize('dist/xyz-data.min.css') },
  { name: 'peer: AnimXYZ', size: () => fileSize('node_modules/@animxyz/core/dist/animxyz.min.css') },
  { name: 'peer: animate.css', size: () => fileSize('node_modules/animate.css/animate.min.css') },
  { name: 'Svelte transition', size: () => bundleSize("export { xyz } from 'xyz-motion/svelte'") },
  {
    name: 'peer: @animxyz/react',
    size: () => bundleSize("export { XyzTransition, XyzTransitionGroup } from '@animxyz/react'"),
  },
];

export default async function sizes() {
  const table = {};
  for (const { name, size } of [...SHIPPED, ...OTHERS]) {
    table[name] = { bytes: await size() };
  }
  return { title: 'Size, minified and gzipped', table };
}
