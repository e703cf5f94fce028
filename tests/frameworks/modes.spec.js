import { COMPONENTS, expect, QUICK, REACT, test } from './harness.js';

for (const name of COMPONENTS) {
  test.describe(name, () => {
    test('with out-in, A, B, C, A leaves only A, and never two at once', async ({ page, start }) => {
      await start(name, { props: { xyz: QUICK, mode: 'out-in' } });
      const result = await page.evaluate(async () => {
        await show('a');
        const run = (async () => {
          for (const [keys, gap] of [
            ['b', 30],
            ['c', 120],
            ['a', 0],
          ])
            (await show(keys), await probe.sleep(gap));
          await rest();
        })();
        return [Math.max(...(await probe.sample(run, () => ids().length))), ids(), probe.pose(a).opacity];
      });
      expect(result).toEqual([1, 'a', 1]);
    });

    test('with in-out, the old child leaves once the new one has entered', async ({ page, start }) => {
      await start(name, { props: { xyz: QUICK, mode: 'in-out' } });
      const calls = await page.evaluate(async () => (await show('a'), await show('b'), await rest(), window.calls));
      expect(calls.join()).toBe('onEnter b,onEntering b,onEntered b,onExit a,onExiting a,onExited a');
    });
  });
}

for (const name of REACT) {
  test(`${name}: a transition inside a leaving child does not strand the next one`, async ({ page, start }) => {
    await start(name, { child: 'closable', props: { mode: 'out-in' } });
    expect(await page.evaluate(async () => (await show('a'), await show('b'), a.click(), await rest(), ids()))).toBe(
      'b',
    );
  });
}
