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

    test('with glide false, the others take their new places at once', async ({ page, start }) => {
      await start(name, { list: true, props: { xyz: SLOW, glide: false } });
      const result = await page.evaluate(async () => {
        await show('ab');
        await show('b');
        probe.finish();
        await probe.frame();
        return [probe.box(b)[1], b.getAnimations().length, b.parentNode.hasAttribute('glide')];
      });
      expect(result).toEqual([0, 0, false]);
    });

    for (const display of ['flex', 'grid']) {
      test(`in a ${display} group, a child with xyz-out-absolute leaves in place`, async ({ page, start }) => {
        await start(name, { list: true, className: 'xyz-out-absolute', props: { xyz: SLOW, style: { display } } });
        const [before, ...later] = await page.evaluate(async () => {
          await show('abcd');
          const before = probe.box(c);
          await show('abd');
          return [before, ...[0, 1500].map((ms) => (probe.seek(ms), probe.box(c)))];
        });
        expect(later).toEqual([before, before]);
      });
    }

    test('a leaving field takes no part in its form', async ({ page, start }) => {
      await start(name, { list: true, child: 'field', props: { xyz: SLOW, tag: 'form' } });
      const result = await page.evaluate(async () => {
        await show('abcd');
        for (const field of [a, b, d]) field.value = field.id;
        await show('abd');
        return [c.className, a.form.checkValidity(), new FormData(a.form).getAll('guest')];
      });
      expect(result).toEqual(['xyz-out', true, ['a', 'b', 'd']]);
    });

    test('a child that is moved during its entrance goes on from its pose, and is told once of its end', async ({
      page,
      start,
    }) => {
      await start(name, { list: true, props: { xyz: 'fade ease-linear duration-30' } });
      const [before, after, calls] = await page.evaluate(async () => {
        await show('bc');
        await show('abc');
        do await probe.frame();
        while (probe.pose(a).opacity < 0.2);
        const before = probe.pose(a).opacity;
        await show('bca');
        const after = [probe.pose(a).opacity, (await probe.settle(), a.className.trim())];
        probe.finish();
        await rest();
        return [before, after, window.calls];
      });
      expect(after[0]).toBeGreaterThan(before - 0.05);
      expect([after[1], calls]).toEqual(['xyz-in', ['onEnter a', 'onEntering a', 'onEntered a']]);
    });

    test('a child that collapses is not followed by a glide', async ({ page, start }) => {
      await start(name, { list: true, props: { xyz: 'expand-height duration-30' } });
      const result = await page.evaluate(async () => {
        await show('ab');
        await show('b');
        probe.finish();
        await probe.frame();
        return [ids(), probe.box(b)[1], document.getAnimations().length];
      });
      expect(result).toEqual(['b', 0, 0]);
    });
  });
}
