import { SHEET } from '../support/test.js';
import { COMPONENTS, expect, serverHtml, test } from './harness.js';

for (const name of COMPONENTS) {
  test.describe(name, () => {
    for (const child of ['element', 'component']) {
      test(`a server-rendered ${child} with appear never flashes, however late the script`, async ({ page, start }) => {
        const state = { child, keys: ['a'], props: { xyz: 'fade duration-3', appear: true } };
        const watcher = `<script>window.seen = []; (function look() { if (window.a) seen.push(+getComputedStyle(a).opacity); requestAnimationFrame(look) })()</script>`;
        for (const isLate of [false, true]) {
          await start(name, state, { html: await serverHtml(name, state), head: SHEET + watcher });
          const { seen, same, left } = await page.evaluate(async (isLate) => {
            const node = a;
            if (isLate) await rest();
            app.hydrate(describe('a'));
            await probe.sleep(100);
            await rest();
            return { seen, same: node === a, left: [a.classList.contains('xyz-appear'), a.parentNode.children.length] };
          }, isLate);
          expect(seen).toEqual(seen.toSorted((first, second) => first - second));
          // A React component that drops its props cannot be given the class on the server.
          expect([seen[0] < 1, seen.at(-1), same, left]).toEqual([
            name === 'vue' || child === 'element',
            1,
            true,
            [false, 1],
          ]);
        }
      });
    }

    test('appearVisible three screens down starts only when scrolled to, also when hydrated', async ({
      page,
      start,
    }) => {
      const state = {
        list: true,
        keys: [...'ab'],
        props: { xyz: 'fade duration-1 stagger-1', appearVisible: { threshold: 0.5 } },
      };
      for (const html of ['', await serverHtml(name, state)]) {
        await start(name, state, { html, css: '#b { margin-top: 1800px }' });
        const result = await page.evaluate(async (html) => {
          if (html) (app.hydrate(describe('ab')), await probe.sleep(100));
          else await show('ab');
          await rest();
          const before = [starts.splice(0), probe.pose(a).opacity, probe.pose(b).opacity];
          let delay;
          b.addEventListener('xyz:start', () => (delay = probe.delay(b)));
          scrollTo(0, 9999);
          await rest();
          return [before, starts, delay, probe.pose(b).opacity, calls.at(-1)];
        }, html);
        expect(result).toEqual([
          [html ? [] : ['a xyz-appear-keyframes'], 1, 0],
          ['b xyz-appear-keyframes'],
          0,
          1,
          'onEntered b',
        ]);
      }
    });
  });
}
