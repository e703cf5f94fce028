import { COMPONENTS, expect, SLOW, test } from './harness.js';

for (const name of COMPONENTS) {
  test.describe(name, () => {
    test('a group numbers its children, and puts its attributes on the wrapper or, with none, on each child', async ({
      page,
      start,
    }) => {
      const className = name === 'vue' ? 'class' : 'className';
      for (const [props, wrapper, holder] of [
        [{}, 'div', 'div'],
        [{ tag: 'section' }, 'section', 'section'],
        [{ component: null }, 'main', 'p'],
      ]) {
        await start(name, {
          list: true,
          child: 'component',
          props: { xyz: 'fade stagger-1', [className]: 'mine', style: { paddingTop: '3px' }, ...props },
        });
        const result = await page.evaluate(async () => {
          await show('');
          await show('abc');
          const holder = document.querySelector('.mine[xyz]');
          const reversed = [a, b, c].map((node) => node.style.getPropertyValue('--xyz-index-rev')).join();
          return [
            a.parentNode.localName,
            a.parentNode.children.length,
            holder.localName,
            holder.style.paddingTop,
            probe.delays('p'),
            reversed,
          ];
        });
        expect(result).toEqual([wrapper, 3, holder, '3px', [0, 100, 200], '2,1,0']);
      }
    });

    test('the others glide up once a child has left', async ({ page, start }) => {
      await start(name, { list: true, props: { xyz: SLOW } });
      const tops = await page.evaluate(async () => {
        await show('ab');
        await show('b');
        probe.finish();
        await probe.frame();
        return [0, 1500].map((ms) => (probe.seek(ms), probe.box(b)[1]));
      });
      expect(tops).toEqual([40, 20]);
    });
  });
}
