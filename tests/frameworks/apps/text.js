// XyzText in each framework. Each has `html` for the server, and `hydrate`, which returns a way to change the text.
import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString as renderReact } from 'react-dom/server';
import { hydrate as hydrateSvelte } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import { render as renderSvelte } from 'svelte/server';
import { createSSRApp, h, ref } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { XyzText as ReactText } from 'xyz-motion/react';
import SvelteText from 'xyz-motion/svelte/XyzText.svelte';
import { XyzText as VueText } from 'xyz-motion/vue';

const PROPS = { id: 'box', tag: 'h1', xyz: 'fade stagger-1 duration-30' };
const main = () => document.querySelector('main');

const inReact = (text, by) =>
  createElement(StrictMode, null, createElement(ReactText, { ...PROPS, by, className: 'xyz-in' }, text));
const inVue = (text, by) => createSSRApp(() => h(VueText, { ...PROPS, by, class: 'xyz-in' }, () => text.value));

export const react = {
  html: (text, by) => renderReact(inReact(text, by)),
  hydrate(text, by) {
    const root = hydrateRoot(main(), inReact(text, by));
    return (next) => flushSync(() => root.render(inReact(next, by)));
  },
};

export const vue = {
  html: (text, by) => renderVue(inVue(ref(text), by)),
  hydrate(text, by) {
    const state = ref(text);
    inVue(state, by).mount(main());
    return (next) => void (state.value = next);
  },
};

export const svelte = {
  html: (text, by) => renderSvelte(SvelteText, { props: { ...PROPS, by, class: 'xyz-in', text } }).body,
  hydrate(text, by) {
    let update;
    const subscribe = createSubscriber((callback) => void (update = callback));
    const props = {
      ...PROPS,
      by,
      class: 'xyz-in',
      get text() {
        subscribe();
        return text;
      },
    };
    hydrateSvelte(SvelteText, { target: main(), props });
    return (next) => ((text = next), update());
  },
};

/** Renders React's `XyzText` twice, and then takes it away. Returns what its ref was called with, and the text shown. */
export function renderInReact(tag) {
  const calls = [];
  const ref = (node) => void calls.push(node?.localName ?? null);
  const Deaf = ({ children }) => createElement('h2', null, children);
  const root = createRoot(main());
  const render = (text) => flushSync(() => root.render(createElement(ReactText, { ref, tag: tag ?? Deaf }, text)));
  ['One', 'One two'].forEach(render);
  const shown = main().textContent;
  root.unmount();
  return { calls, shown };
}
