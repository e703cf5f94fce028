import { expect, test } from '../../support/test.js';
import { contentOf, faultsIn, randomScenes, watchFrames } from '../scenes.js';
import { start } from './harness.js';

const COUNT = Number(process.env.XYZ_RUNS ?? 8);
const SEED = Number(process.env.XYZ_SEED ?? 1);

function optionsOf(scene) {
  const { xyz, ...preset } = scene.effect;
  const side = { xyz: `${xyz} duration-3` };
  const to = `/b${scene.hash}`;
  const link = xyz ? { link: { to, exit: side, entry: side } } : { ani: { to, ...preset, duration: 0.3 } };
  return { ...link, html: contentOf(scene) };
}

test('in generated page changes, pinned elements stay put and the page ends where it would without us', async ({
  page,
}) => {
  test.slow();
  const failures = [];
  for (const scene of randomScenes(SEED + 1, COUNT)) {
    await start(page, optionsOf(scene));
    await page.addStyleTag({ content: `.page { height: auto } ${scene.css}` });
    await page.evaluate(watchFrames);
    const { before, seen, rest, right } = await page.evaluate(async (scroll) => {
      scrollTo(0, scroll);
      await probe.frame();
      const before = lookAt(a);
      window.seen = {};
      to_b.click();
      await arrived('b');
      await probe.frame();
      const rest = lookAt(b);
      if (location.hash) target.scrollIntoView();
      else scrollTo(0, 0);
      return { before, seen, rest, right: scrollY };
    }, scene.scroll);
    const faults = [
      ...faultsIn(seen.a ?? [], before).map((fault) => `old page: ${fault}`),
      ...faultsIn(seen.b, rest).map((fault) => `new page: ${fault}`),
      Math.abs(rest.scrollY - right) > 1 && `it ends at ${rest.scrollY}, not ${right}`,
    ].filter(Boolean);
    if (faults.length > 0) failures.push(`${JSON.stringify(scene)}: ${faults}`);
  }
  expect(failures).toEqual([]);
});
