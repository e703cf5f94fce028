import { expect, SHEET, test } from '../support/test.js';
import { randomScenes } from './scenes/generate.js';

const COUNT = Number(process.env.XYZ_RUNS ?? 40);
const SEED = Number(process.env.XYZ_SEED ?? 1);

for (const [seed, binding] of ['group', 'svelte', 'react', 'vue'].entries()) {
  test(`in generated scenes, nothing jumps at the start, on the way or at the end: ${binding}`, async ({
    page,
    open,
    browserName,
  }) => {
    test.slow();
    await open('', { head: `${SHEET}<script src="/.cache/apps/scenes.js"></script>` });
    const failures = [];
    for (const [index, generated] of randomScenes(seed + SEED, COUNT).entries()) {
      // In Chromium 126, a transform in a reversed scroller moves its scroll position.
      if (test.info().project.name === 'oldest' && /column-reverse.*#list { (max-)?height/.test(generated.css))
        continue;
      // In React and Vue a leaving row keeps its room, unless it has a class.
      const scene = { ...generated, leavesFlow: index % 2 === 0 };
      // Firefox's scroll anchoring misjudges a rotated list. This is the way around it that docs/lists.md gives.
      if (browserName === 'firefox' && scene.css.includes('rotate')) scene.css += ' html { overflow-anchor: none }';
      const { jumps, ids, left } = await page.evaluate((input) => app.play(...input), [binding, scene]);
      const idsOf = ({ rows }) => rows.map(({ id }) => id);
      const story = [scene, ...scene.changes].map((step) => idsOf(step) + (step.isInterrupted ? '…' : '')).join(' → ');
      expect([ids, left], `${index}: ${scene.css}; ${story}`).toEqual([idsOf(scene.changes.at(-1)), []]);
      if (jumps.length)
        failures.push(`${index}: ${scene.css}; ${scene.rows[0]?.html}; ${story}; ${jumps.slice(0, 3).join(', ')}`);
    }
    expect(failures).toEqual([]);
  });
}

test('the scenes notice a list that is not animated', async ({ page, open }) => {
  await open('', { head: `<script src="/.cache/apps/scenes.js"></script>` });
  const jumping = [];
  for (const scene of randomScenes(1, 10))
    jumping.push(await page.evaluate(async (scene) => (await app.play('group', scene)).jumps.length > 0, scene));
  expect(jumping.filter(Boolean).length).toBeGreaterThan(6);
});
