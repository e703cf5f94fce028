import { build } from 'esbuild';
import { compileFiles } from '../tests/support/on-demand.js';
import { bestOf, createMeter, round } from './measure.js';
import { ANIMXYZ, FULL, read } from './sheets.js';

const CONTENDERS = {
  'full sheet': { list: 'xyz-motion', css: FULL },
  'on demand': { list: 'xyz-motion', css: (await compileFiles({ 'app.js': read('bench/react-app.js') })).css },
  '@animxyz/react': { list: '@animxyz/react', css: ANIMXYZ },
  Motion: { list: 'Motion' },
};

const besideMotion = (times) => ({
  ...Object.fromEntries(Object.entries(times).map(([name, time]) => [name, round(time / times.Motion, 2)])),
  Motion: `${round(times.Motion)} ms`,
});

export default async function react(page) {
  // React 18 for all, as that is what @animxyz/react was written for.
  const { outputFiles } = await build({
    entryPoints: ['bench/react-app.js'],
    alias: { react: 'react-18', 'react-dom': 'react-dom-18' },
    bundle: true,
    minify: true,
    write: false,
  });
  const measure = await createMeter(page);
  const table = {};
  for (const count of [100, 1000]) {
    const removing = {};
    const mounting = await bestOf(3, Object.keys(CONTENDERS), async (name) => {
      await page.goto('/tests/support/blank.html');
      const { list, css } = CONTENDERS[name];
      if (css) await page.addStyleTag({ content: css });
      await page.addScriptTag({ content: outputFiles[0].text });
      const show = async (rows) =>
        (await measure(() => page.evaluate((args) => window.showRows(...args), [list, rows]))).total;
      await show(0);
      const total = await show(count);
      removing[name] = Math.min(removing[name] ?? Infinity, await show(0));
      return total;
    });
    table[`mount ${count}`] = besideMotion(mounting);
    table[`remove ${count}`] = besideMotion(removing);
  }
  return { title: 'Main-thread time from a render until its motion ends, Motion = 1; best of 3', table };
}
