import { expect, test } from '../support/test.js';

test('waits for nested animations, and for nothing else inside', async ({ page, open }) => {
  await open(
    `<div id="box" xyz="fade duration-0.5"><p id="slow" class="xyz-nested" xyz="fade duration-30">a</p>
     <p class="xyz-in" xyz="fade iterate-infinite">b</p><p class="spinner xyz-out-nested">c</p><p class="xyz-nested" xyz="delay-30 duration-30" hidden></p></div>`,
    { css: '.spinner { animation: spin 1s infinite } @keyframes spin { to { rotate: 1turn } }' },
  );
  const result = await page.evaluate(async () => {
    const promise = XYZ.enter(box);
    slow.getAnimations()[0].pause();
    await box.getAnimations()[0].finished;
    const early = await probe.state(promise);
    slow.getAnimations()[0].finish();
    return [early, await probe.state(promise), box.className];
  });
  expect(result).toEqual(['pending', true, '']);
});

test('a duration cuts a transition short or holds it, per mode', async ({ page, open }) => {
  await open('<div id="box" xyz="fade out-delay-30 out-duration-30 in-duration-0.5">x</div>');
  const result = await page.evaluate(async () => {
    const duration = { in: 60_000, out: 10 };
    const exit = XYZ.leave(box, { duration });
    const cut = await Promise.race([
      exit,
      box.getAnimations()[0].finished.then(
        () => 'played out',
        () => exit,
      ),
    ]);
    const entrance = XYZ.enter(box, { duration });
    await box.getAnimations()[0].finished;
    return [cut, await probe.state(entrance), await XYZ.appear(box, { duration })];
  });
  expect(result).toEqual([true, 'pending', true]);
});
