import { randomScenes } from '../tests/lists/scenes/generate.js';
import { round } from './measure.js';

const SCENES = 80;

/** The share of the tests' generated scenes in which nothing jumps, in percent. */
async function smoothShare(page, name) {
  await page.goto('/tests/support/blank.html');
  await page.addScriptTag({ url: '/tests/support/probe.js' });
  if (name === 'xyz-motion') await page.addStyleTag({ url: '/dist/xyz.min.css' });
  let smooth = 0;
  for (const scene of randomScenes(2026, SCENES)) {
    const { jumps } = await page.evaluate(
      async ([name, scene]) => {
        const { mountWith } = await import('/tests/lists/scenes/plain.js');
        const { playScene } = await import('/tests/lists/scenes/watch.js');
        const { group } = await import('/dist/runtime/index.js');
        const { default: autoAnimate } = await import('/node_modules/@formkit/auto-animate/index.mjs');
        const peer = (list) => autoAnimate(list, { duration: 3000, easing: 'linear' }).destroy;
        const mount = mountWith(name === 'xyz-motion' ? group : peer);
        // The peer notes places some time after it has started, and after scrolling.
        return playScene(scene, mount, name === 'xyz-motion' ? 0 : 600);
      },
      [name, scene],
    );
    if (jumps.length === 0) smooth++;
  }
  return round((smooth / SCENES) * 100);
}

export default async function scenes(page) {
  await page.setViewportSize({ width: 800, height: 600 });
  const table = {};
  for (const name of ['xyz-motion', 'auto-animate']) table[name] = { '% with no jump': await smoothShare(page, name) };
  return { title: `${SCENES} generated scenes of one to three changes`, table };
}
