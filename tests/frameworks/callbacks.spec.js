import { COMPONENTS, expect, QUICK, test } from './harness.js';

for (const name of COMPONENTS) {
  test.describe(name, () => {
    for (const child of ['element', 'component']) {
      test(`appear plays once on an ${child}, and each callback is called once`, async ({ page, start }) => {
        await start(name, { child, props: { xyz: QUICK, appear: true } });
        const result = await page.evaluate(async () => {
          await show('a');
          const first = [probe.pose(a).opacity, [...a.parentNode.children].length, a.parentNode.localName];
          await rest();
          await show('');
          await rest();
          return [first, starts, calls.join()];
        });
        expect(result).toEqual([
          [0, 1, 'main'],
          ['a xyz-appear-keyframes', 'a xyz-out-keyframes'],
          'onEnter a,onEntering a,onEntered a,onExit a,onExiting a,onExited a',
        ]);
      });
    }
  });
}
