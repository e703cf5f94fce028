import { expect, QUICK, test } from './harness.js';

test('in: and out: play their own phrases', async ({ page, start }) => {
  await start('svelte', { variant: 'one-way', props: {} });
  const result = await page.evaluate(async () => {
    await show('a');
    await show('b');
    await probe.frame();
    return [(probe.seek(0), probe.pose(b).y), (probe.seek(1500), probe.pose(a).x)];
  });
  expect(result).toEqual([-20, 20]);
});

test('an exit that is reversed leaves the element shown', async ({ page, start }) => {
  await start('svelte', { props: { xyz: 'fade duration-3' } });
  const result = await page.evaluate(async () => {
    await show('a');
    const node = a;
    await show('');
    await probe.settle();
    await show('a');
    await rest();
    return [node === a, probe.shown(a), probe.pose(a).opacity, a.className];
  });
  expect(result).toEqual([true, true, 1, '']);
});

test('the children of one update are read once, and stay for the whole stagger', async ({ page, start }) => {
  await start('svelte', { props: { xyz: 'fade duration-0.5 stagger-1' } });
  const result = await page.evaluate(async () => {
    await show('abcd');
    let queries = 0;
    document.getAnimations = () => (queries++, Document.prototype.getAnimations.call(document));
    await show('');
    const atStart = queries;
    return [atStart, [...new Set(await probe.sample(rest(), ids))]];
  });
  expect(result).toEqual([2, ['abcd', '']]);
});

test('use:reveal waits for scrolling', async ({ page, start }) => {
  await start('svelte', { variant: 'reveal', props: { xyz: QUICK } });
  const result = await page.evaluate(async () => {
    await show('');
    await rest();
    const waiting = probe.pose(a).opacity;
    scrollTo(0, 9999);
    await rest();
    return [waiting, starts, probe.pose(a).opacity];
  });
  expect(result).toEqual([0, ['a xyz-appear-keyframes'], 1]);
});

test('an out: that Svelte calls off turns around', async ({ page, start }) => {
  await start('svelte', { variant: 'out-only', props: {} });
  const result = await page.evaluate(async () => {
    await show('a');
    await show('');
    await probe.settle();
    await show('a');
    await rest();
    return [probe.shown(a), probe.pose(a).opacity, a.className];
  });
  expect(result).toEqual([true, 1, '']);
});

test('a transition that is reversed half way is given all the time that it needs', async ({ page, start }) => {
  await start('svelte', { props: { xyz: 'fade ease-linear duration-30' } });
  const [ours, sveltes] = await page.evaluate(async () => {
    const started = async () => {
      const isTimer = ({ animationName, effect }) => !animationName && effect.getTiming().duration > 0;
      while (!a.getAnimations().some(isTimer)) await probe.frame();
      return a.getAnimations().find(isTimer);
    };
    await show('');
    await show('a');
    const entrance = await started();
    probe.seek(1800);
    await show('');
    const left = 3000 - a.getAnimations().find(({ animationName }) => animationName).currentTime;
    while (entrance.playState !== 'idle') await probe.frame();
    return [left, (await started()).effect.getTiming().duration];
  });
  expect([ours, sveltes]).toEqual([expect.closeTo(1800, -2), expect.closeTo(ours, -2)]);
});

test("an SVG element's exit that is called off ends shown", async ({ page, start }) => {
  await start('svelte', { variant: 'svg', props: {} });
  const result = await page.evaluate(async () => {
    await show('a');
    await show('');
    await probe.settle();
    probe.seek(2500);
    await show('a');
    await probe.frame();
    const turned = a.getAttribute('class');
    probe.finish();
    await rest();
    return [turned, probe.shown(a), a.getAttributeNames().sort()];
  });
  expect(result).toEqual(['xyz-in', true, ['id', 'r']]);
});
