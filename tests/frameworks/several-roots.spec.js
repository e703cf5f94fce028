import { COMPONENTS, expect, QUICK, SLOW, test } from './harness.js';

const VUE_FRAGMENT = `<XyzTransition v-bind="state.props"><template v-if="state.keys[0]"><p id="a1" /><p id="a2" /></template></XyzTransition>`;

for (const name of COMPONENTS) {
  for (const [child, list] of [
    ['fragment', false],
    ['pair', false],
    ['pair', true],
  ]) {
    test(`${name}: a ${child} ${list ? 'in a group' : 'alone'} enters and leaves as a whole`, async ({
      page,
      start,
    }) => {
      const template = name === 'vue' && child === 'fragment' ? VUE_FRAGMENT : undefined;
      await start(name, { child, list, template, props: { xyz: SLOW } });
      const result = await page.evaluate(async () => {
        const seen = [];
        await show('');
        for (const keys of ['a', '']) {
          await show(keys);
          await probe.frame();
          probe.seek(750);
          seen.push([a1, a2].map((root) => probe.pose(root).opacity));
          do (probe.finish(), await probe.settle());
          while (document.getAnimations().length);
          seen.push(ids());
        }
        return seen;
      });
      expect(result).toEqual([[0.25, 0.25], 'a1a2', [0.75, 0.75], '']);
    });
  }

  for (const mode of ['out-in', 'in-out']) {
    test(`${name}: with ${mode}, one pair replaces another`, async ({ page, start }) => {
      await start(name, { child: 'pair', props: { xyz: QUICK, mode } });
      const result = await page.evaluate(async () => (await show('a'), await show('b'), await rest(), [ids(), starts]));
      const steps = ['a1 xyz-out', 'a2 xyz-out', 'b1 xyz-in', 'b2 xyz-in'].map((step) => `${step}-keyframes`);
      expect(result).toEqual(['b1b2', mode === 'out-in' ? steps : [...steps.slice(2), ...steps.slice(0, 2)]]);
    });
  }
}
