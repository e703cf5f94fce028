import { SHEET } from '../support/test.js';
import { expect, QUICK, serverHtml, SLOW, test } from './harness.js';

test("v-if and v-else play, and Vue's listeners run beside ours", async ({ page, start }) => {
  const template = `<XyzTransition appear xyz="${QUICK}" mode="out-in" v-bind="state.listeners"><p v-if="state.keys[0]" id="a" /><p v-else id="b" /></XyzTransition>`;
  await start('vue', { template });
  const heard = await page.evaluate(async () => {
    const heard = [];
    const listeners = Object.fromEntries(
      ['onBeforeEnter', 'onEnter', 'onAfterEnter', 'onAppear', 'onLeave', 'onAfterLeave'].map((name) => [
        name,
        ({ id }) => heard.push(`${name} ${id}`),
      ]),
    );
    for (const keys of ['a', '']) (await show(keys, { listeners }), await rest());
    return [heard.join(), starts];
  });
  expect(heard).toEqual([
    'onBeforeEnter a,onAppear a,onAfterEnter a,onLeave a,onBeforeEnter b,onAfterLeave a,onEnter b,onAfterEnter b',
    ['a xyz-appear-keyframes', 'a xyz-out-keyframes', 'b xyz-in-keyframes'],
  ]);
});

test('v-show plays, turns around, and hides without removing', async ({ page, start }) => {
  await start('vue', {
    template: `<XyzTransition appear xyz="${SLOW}"><p v-show="state.keys[0]" id="a" :class="state.keys" /></XyzTransition>`,
  });
  const result = await page.evaluate(async () => {
    const seen = [];
    await show('');
    seen.push(a.className);
    await show('x');
    probe.seek(1800);
    await show('');
    seen.push(a.className.trim(), probe.pose(a).opacity);
    probe.finish();
    await rest();
    return [...seen, a.style.display];
  });
  expect(result).toEqual(['', 'xyz-out', 0.6, 'none']);
});

for (const view of ['<component :is="Component" />', '<KeepAlive><component :is="Component" /></KeepAlive>']) {
  test(`RouterView plays between routes: ${view}`, async ({ page, start }) => {
    await start('vue', {
      template: `<RouterView v-slot="{ Component }"><XyzTransition xyz="${SLOW}" mode="out-in" :duration="400">${view}</XyzTransition></RouterView>`,
    });
    const result = await page.evaluate(async () => {
      await show('');
      await rest();
      starts.length = 0;
      const opacities = [];
      document.addEventListener('xyz:start', ({ target }) => opacities.push(probe.pose(target).opacity));
      for (const path of ['/b', '/a']) (await app.router.push(path), await rest());
      return [starts.map((start) => start.replace(/xyz-|-keyframes/g, '')), opacities, ids()];
    });
    expect(result).toEqual([['a out', 'b in', 'b out', 'a in'], [1, 0, 1, 0], 'a']);
  });
}

test('v-xyz writes a phrase, on the server too, and on a transition', async ({ page, start }) => {
  const template = `<p id="a" v-xyz="['fade', { up: state.keys[0] }]" /><XyzTransition v-xyz="{ small: true }"><p id="b" /></XyzTransition>`;
  const html = await serverHtml('vue', { template, keys: ['x'] });
  await start('vue', { template }, { html });
  const phrases = await page.evaluate(async () => {
    const phrases = [a.getAttribute('xyz')];
    app.hydrate(describe('x'));
    await show('');
    return [...phrases, a.getAttribute('xyz'), b.getAttribute('xyz')];
  });
  expect(phrases).toEqual(['fade up', 'fade', 'small']);
});

for (const [name, child] of [
  ['Suspense', '<Suspense v-if="state.keys[0]"><p id="a" /></Suspense>'],
  ['Teleport', '<Teleport v-if="state.keys[0]" to="body"><p id="a" /></Teleport>'],
]) {
  test(`the phrase reaches a child inside ${name}`, async ({ page, start, logged }) => {
    await start('vue', { template: `<XyzTransition xyz="${SLOW}">${child}</XyzTransition>` });
    const result = await page.evaluate(async () => {
      const seen = [];
      await show('');
      for (const keys of ['a', '']) {
        await show(keys);
        await probe.frame();
        probe.seek(750);
        seen.push(probe.pose(a).opacity);
        probe.finish();
        await rest();
      }
      return [seen, ids()];
    });
    expect([result, logged]).toEqual([[[0.25, 0.75], ''], []]);
  });
}

test('xyz works as a directive, as in @animxyz/vue3', async ({ page, start }) => {
  await start('vue', { template: `<p id="a" v-phrase="['fade', { up: state.keys[0] }]" />` });
  const phrases = await page.evaluate(async () => {
    const phrases = [];
    for (const keys of ['x', '']) (await show(keys), phrases.push(a.getAttribute('xyz')));
    return phrases;
  });
  expect(phrases).toEqual(['fade up', 'fade']);
});

test('a Vapor component enters, is replaced and leaves', async ({ page, open }) => {
  await open('<main></main><script src="/.cache/apps/vapor.js"></script>', { head: SHEET });
  const seen = await page.evaluate(async () => {
    const look = async () => {
      await probe.settle();
      probe.seek(750);
      const poses = [...document.querySelectorAll('p')].map((p) => `${p.id} ${probe.pose(p).opacity}`).join();
      probe.finish();
      await probe.frame();
      return poses;
    };
    const poses = [];
    for (const next of ['a', 'b', 'b', undefined, undefined]) {
      shown.value = next;
      poses.push(await look());
    }
    return poses;
  });
  expect(seen).toEqual(['a 0.25', 'a 0.75', 'b 0.25', 'b 0.75', '']);
});
