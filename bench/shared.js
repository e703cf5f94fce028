import { build } from 'esbuild';
import { bundleSize } from '../scripts/sizes.js';
import { compileFiles } from '../tests/support/on-demand.js';
import { bestOf, compared, createMeter } from './measure.js';

const LOOK = `.tab { position: relative; padding: 8px } i { position: absolute; inset: auto 0 0; height: 3px; background: red }
  .thumb { width: 90px; height: 90px; object-fit: cover } .viewer { position: fixed; inset: 80px; overflow: auto } .viewer img { width: 600px; height: 400px }
  ul { float: left; width: 200px; height: 560px } li { padding: 10px; background: pink }`;

const BYTES = {
  ours: await bundleSize("import 'xyz-motion/parts/shared'"),
  withLists: await bundleSize(
    "import 'xyz-motion/parts/shared'; import 'xyz-motion/parts/lists'; export { init } from 'xyz-motion/core'",
  ),
  Motion: await bundleSize("import { motion } from 'motion/react'; export const Item = motion.div"),
};

export default async function shared(page) {
  const { outputFiles } = await build({
    entryPoints: ['bench/shared-app.js'],
    bundle: true,
    minify: true,
    write: false,
  });
  const { css } = await compileFiles('<ul data-xyz-group><li data-xyz-shared="card">');
  const measure = await createMeter(page);
  const table = {};
  for (const name of ['tabs', 'gallery', 'board']) {
    const times = await bestOf(5, ['xyz-motion', 'Motion'], async (library) => {
      const isOurs = library !== 'Motion';
      await page.goto('/tests/support/blank.html');
      await page.addStyleTag({ content: LOOK + (isOurs ? css : '') });
      await page.addScriptTag({ content: outputFiles[0].text });
      const show = (isOn) => page.evaluate((input) => window.showCase(...input), [name, isOurs, isOn]);
      await show(false);
      return (await measure(() => show(true).then(() => show(false)))).total;
    });
    table[name] = {
      ...compared(times),
      bytes: name === 'board' ? BYTES.withLists : BYTES.ours,
      "Motion's bytes": BYTES.Motion,
    };
  }
  return { title: 'Shared elements, there and back: main-thread time in ms, best of 5; and gzipped bytes', table };
}
