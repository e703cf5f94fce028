import { SHEET } from '../support/test.js';
import { COMPONENTS, expect, QUICK, REACT, SLOW, test } from './harness.js';

for (const name of COMPONENTS) {
  test.describe(name, () => {
    for (const child of ['element', 'component']) {
      test(`a class change on an ${child} in mid-transition does not disturb it`, async ({ page, start }) => {
        await start(name, { child, className: 'before', props: { xyz: SLOW } });
        const result = await page.evaluate(async () => {
          await show('');
          await show('a');
          probe.seek(900);
          a.click();
          await show('a', { className: 'clicked' });
          await probe.frame();
          const during = [[...a.classList].sort(), probe.pose(a).opacity];
          probe.finish();
          await rest();
          await show('a', { className: 'clicked' });
          return [...during, a.className.trim()];
        });
        expect(result).toEqual([['clicked', 'xyz-in'], 0.3, 'clicked']);
      });
    }

    test('waits for a nested part in another component', async ({ page, start }) => {
      await start(
        name,
        { child: 'component', props: { xyz: 'fade duration-0.5' } },
        { css: 'b { --xyz-duration: 30s }' },
      );
      const result = await page.evaluate(async () => {
        await show('a');
        await show('');
        await a.getAnimations()[0].finished;
        await probe.settle();
        const waiting = ids();
        probe.finish();
        await rest();
        return [waiting, ids()];
      });
      expect(result).toEqual(['a', '']);
    });

    test('can write data-xyz', async ({ page, start }) => {
      await start(
        name,
        { attribute: 'data-xyz', props: { xyz: 'up-2', appear: true } },
        { head: SHEET.replace('xyz.min', 'xyz-data.min') },
      );
      expect(
        await page.evaluate(
          async () => (await show('a'), probe.seek(0), [a.getAttribute('xyz'), a.dataset.xyz, probe.pose(a).y]),
        ),
      ).toEqual([null, 'up-2', -20]);
    });

    test("the child's own ref is kept", async ({ page, start }) => {
      await start(name, { props: { xyz: QUICK } });
      const result = await page.evaluate(async () => {
        let held;
        const childProps = { ref: (node) => void (held = node) };
        await show('a', { childProps });
        const mounted = held === a;
        await show('', { childProps });
        const playing = a.className;
        await rest();
        return [mounted, playing, held];
      });
      expect(result).toEqual([true, 'xyz-out', null]);
    });
  });
}

for (const name of REACT) {
  test(`${name}: a component that changes its own class keeps ours`, async ({ page, start }) => {
    await start(name, { child: 'component', props: { className: 'ours' } });
    expect(await page.evaluate(async () => (await show('a'), a.click(), await probe.frame(), a.className))).toBe(
      'clicked ours',
    );
  });

  test(`${name}: an object ref is kept, and className, style and xyz merge with the child's`, async ({
    page,
    start,
  }) => {
    await start(name, { className: 'own', props: { xyz: 'fade', className: 'ours', style: { top: 1, left: 1 } } });
    const result = await page.evaluate(async () => {
      const ref = { current: null };
      await show('a', { childProps: { ref, xyz: 'up', style: { top: 2 } } });
      return [ref.current === a, a.className, a.style.cssText, a.getAttribute('xyz')];
    });
    expect(result).toEqual([true, 'ours own', 'top: 2px; left: 1px;', 'up']);
  });
}
