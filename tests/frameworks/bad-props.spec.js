import { COMPONENTS, expect, QUICK, test } from './harness.js';

for (const name of COMPONENTS) {
  test.describe(name, () => {
    for (const [mistake, state, keys, message] of [
      ['two children', {}, ['a', 'b'], /takes one child but got 2.*XyzTransitionGroup/],
      ['a missing key', { list: true }, ['a', null], /has no key\. Give each/],
      ['a duplicate key', { list: true }, ['a', 'a'], /have the key "a"\. Make the keys unique/],
      ['an unknown mode', { props: { mode: 'both' } }, ['a'], /unknown mode "both"\. Use/],
      ['a bad duration', { props: { duration: 'long' } }, ['a'], /bad duration "long"\. Use/],
    ]) {
      test(`${mistake} gets a message, and the content is shown`, async ({ page, start, logged }) => {
        await start(name, state);
        expect(
          await page.evaluate(async (keys) => (await show(keys), document.querySelectorAll('p').length), keys),
        ).toBe(keys.length);
        await expect.poll(() => logged).toContainEqual(expect.stringMatching(message));
        logged.length = 0;
      });
    }

    test('callbacks that throw strand nothing', async ({ page, start }) => {
      await start(name, { props: { xyz: QUICK, mode: 'out-in' } });
      const result = await page.evaluate(async (isVue) => {
        let reported = 0;
        addEventListener('error', (event) => (reported++, event.preventDefault()));
        const names = [
          'onEnter',
          'onEntering',
          'onEntered',
          'onExit',
          'onExiting',
          'onExited',
          ...(isVue ? ['onBeforeLeave', 'onAfterLeave'] : []),
        ];
        const props = Object.fromEntries(
          names.map((name) => [
            name,
            () => {
              throw new Error(name);
            },
          ]),
        );
        await show('a', { props });
        await show('b', { props });
        await rest();
        return [ids(), b.className, reported === names.length];
      }, name === 'vue');
      expect(result).toEqual(['b', '', true]);
    });
  });
}
