import { createRequire } from 'node:module';
import { expect, SHEET, test as base } from '../support/test.js';

export const REACT = ['react-18', 'react-19'];
export const COMPONENTS = [...REACT, 'vue'];
export const SLOW = 'fade ease-linear duration-30';
export const QUICK = 'fade duration-1';

export const serverHtml = (name, state) => createRequire(import.meta.url)(`../../.cache/apps/${name}.cjs`).html(state);

export const test = base.extend({
  /** What the page logged as an error or warning. A test that expects some takes them out. */
  logged: [
    async ({ page }, use) => {
      const logged = [];
      page.on(
        'console',
        (message) =>
          /error|warning/.test(message.type()) && !/favicon|404/.test(message.text()) && logged.push(message.text()),
      );
      await use(logged);
      expect(logged).toEqual([]);
    },
    { auto: true },
  ],

  /**
   * Loads a framework's app with `state`. In the page, `show(keys, changes)` renders it, `ids()` lists the children,
   * `calls` holds the callbacks so far, and `starts` the animations.
   */
  start: async ({ page, open }, use) => {
    await use(async (name, state, { html = '', head = SHEET, css = '' } = {}) => {
      await open(`<main>${html}</main>`, { head, css: `body, p { margin: 0 } p { height: 40px } ${css}` });
      await page.addScriptTag({ url: `/.cache/apps/${name}.js` });
      await page.evaluate(
        ([name, state]) => {
          const callbacks =
            name === 'svelte' ? [] : ['onEnter', 'onEntering', 'onEntered', 'onExit', 'onExiting', 'onExited'];
          const listeners = Object.fromEntries(
            callbacks.map((callback) => [callback, (node) => void calls.push(`${callback} ${node.id}`)]),
          );
          Object.assign(window, {
            calls: [],
            starts: [],
            ids: () => [...document.querySelectorAll('p')].map(({ id }) => id).join(''),
            describe: (keys, changes) => ({
              ...state,
              keys: [...keys],
              ...changes,
              props: { ...listeners, ...state.props, ...changes?.props },
            }),
            show: async (keys, changes) => void (await app.render(describe(keys, changes)), await null, await null),
            // Twice in a row, as one animation's end starts the next only in the following frame.
            async rest() {
              for (let quiet = 0; quiet < 2;) {
                await probe.settle();
                quiet = document.getAnimations().some(({ playState }) => playState === 'running') ? 0 : quiet + 1;
              }
            },
          });
          // On a busy machine an element can be removed before its event is sent, which then no longer bubbles here.
          const heard = new WeakSet();
          const onStart = (event) => {
            if (event.target.id && !heard.has(event)) starts.push(`${event.target.id} ${event.animationName}`);
            heard.add(event);
          };
          document.addEventListener('animationstart', onStart);
          document.addEventListener('xyz:start', ({ target }) => target.addEventListener('animationstart', onStart));
        },
        [name, state],
      );
    });
  },
});

export { expect };
