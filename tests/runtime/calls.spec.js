import { expect, SCRIPT, SHEET, test } from '../support/test.js';

const BOX = '<div id="box" xyz="fade up-2 ease-linear duration-30">x</div>';

for (const [call, mode] of [
  ['enter', 'in'],
  ['appear', 'appear'],
  ['leave', 'out'],
]) {
  test(`${call} plays xyz-${mode}, fires events and cleans up`, async ({ page, open }) => {
    await open(BOX);
    const result = await page.evaluate(async (call) => {
      const events = [];
      for (const type of ['xyz:start', 'xyz:end', 'animationend']) {
        document.addEventListener(type, (event) => events.push(`${type} ${event.animationName ?? event.detail.mode}`));
      }
      box.hidden = call !== 'leave';
      const promise = XYZ[call]('#box');
      probe.seek(750);
      const during = [box.className, probe.pose(box), await probe.state(promise)];
      Object.assign(box.getAnimations()[0], { currentTime: 2950 }).play();
      const finished = await promise;
      await probe.frame();
      return { during, finished, events: events.sort(), html: box.outerHTML };
    }, call);
    const pose = mode === 'out' ? { opacity: 0.75, y: -5 } : { opacity: 0.25, y: -15 };
    expect(result).toEqual({
      during: [`xyz-${mode}`, { ...pose, x: 0, scale: 1 }, 'pending'],
      finished: true,
      events: [`animationend xyz-${mode}-keyframes`, `xyz:end ${mode}`, `xyz:start ${mode}`],
      html: mode === 'out' ? BOX.replace('>', ' hidden="">') : BOX,
    });
  });
}

test('a target is an element, an iterable or a selector, and no match is a no-op', async ({ page, open }) => {
  await open('<form id="form"><input></form><p>a</p><p>b</p><b>c</b>');
  const result = await page.evaluate(async () => [
    ...(await Promise.all(
      [form, 'p', new Set(document.querySelectorAll('b')), '.nothing', []].map((target) =>
        XYZ.leave(target, { duration: 0 }),
      ),
    )),
    [...document.querySelectorAll('[hidden]')].map((element) => element.localName).join(),
  ]);
  expect(result).toEqual([true, true, true, true, true, 'form,p,p,b']);
});

for (const attribute of ['xyz', 'data-xyz']) {
  test(`the xyz option stands in for ${attribute} during one call`, async ({ page, open }) => {
    const body = `<p id="box" ${attribute}="left-5">x</p><p id="bare">x</p>`;
    await open(body, { head: SHEET.replace('xyz.min', attribute === 'xyz' ? 'xyz.min' : 'xyz-data.min') + SCRIPT });
    const result = await page.evaluate(async () => {
      const promise = XYZ.enter('p', { xyz: 'up-2 duration-0.5' });
      const poses = [box, bare].map(probe.pose);
      await promise;
      return [poses, document.body.innerHTML];
    });
    expect(result).toEqual([Array(2).fill({ opacity: 1, x: 0, y: -20, scale: 1 }), body]);
  });
}

test('the same mode can play twice in a row', async ({ page, open }) => {
  await open('<p id="box" xyz="fade duration-0.5">x</p>');
  expect(await page.evaluate(async () => (await XYZ.enter(box), XYZ.enter(box), probe.pose(box).opacity))).toBe(0);
});
