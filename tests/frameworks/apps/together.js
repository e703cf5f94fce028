// Shared elements, a sequence and a cross swap in each framework. `mount` returns a function that switches the scene.
import { createElement, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { mount as mountSvelte, tick } from 'svelte';
import { createApp, h, nextTick, ref } from 'vue';
import 'xyz-motion/parts/shared';
import * as react from 'xyz-motion/react';
import * as vue from 'xyz-motion/vue';
import Together from './Together.svelte';

/** Vue calls a ref before the element is in the document. */
function showModal(dialog) {
  if (dialog?.open !== false) return;
  if (dialog.isConnected) dialog.showModal();
  else queueMicrotask(() => showModal(dialog));
}

/** `make` is React's `createElement`, or the like for Vue. */
function render(make, { XyzTransition, XyzTransitionGroup }, { scene, picture }, isOn) {
  const shared = (tag, className, name, more) =>
    make(tag, { key: className + name, className, 'data-xyz-shared': name, ...more });
  const list = (names, key) =>
    make(
      XyzTransitionGroup,
      { key, tag: 'ul' },
      names.map((name) => shared('li', 'card', name, { id: name })),
    );
  const step = (key) => make('p', { key, className: 'xyz-nested' }, key);
  const tab = (key) =>
    make('div', { key: String(key), className: 'tab' }, key === isOn ? shared('i', 'line', 'line') : null);
  return {
    tabs: () => make('nav', null, [false, true].map(tab)),
    gallery: () =>
      make('div', null, [
        shared('img', 'thumb', 'photo', { src: picture }),
        make(
          XyzTransition,
          { key: 'viewer' },
          isOn ? make('dialog', { ref: showModal }, shared('img', 'photo', 'photo', { src: picture })) : null,
        ),
      ]),
    board: () => make('div', { className: 'board' }, (isOn ? [['b'], ['a', 'c']] : [['a', 'b'], ['c']]).map(list)),
    panels: () =>
      make(
        XyzTransition,
        { mode: 'cross' },
        make('div', { key: String(isOn), className: 'panel', style: { height: isOn ? '140px' : '40px' } }),
      ),
    sequence: () =>
      make(XyzTransition, null, isOn ? make('section', { 'data-xyz-sequence': true }, ['a', 'b'].map(step)) : null),
  }[scene]();
}

const makeInVue = (type, props, children) => h(type, props, typeof type === 'string' ? children : () => children);

export const mount = {
  react(target, props) {
    let set;
    function App() {
      const [isOn, setOn] = useState(false);
      set = setOn;
      return render(createElement, react, props, isOn);
    }
    flushSync(() => createRoot(target).render(createElement(App)));
    return (isOn) => flushSync(() => set(isOn));
  },
  vue(target, props) {
    const isOn = ref(false);
    createApp(() => render(makeInVue, vue, props, isOn.value)).mount(target);
    return (value) => ((isOn.value = value), nextTick());
  },
  svelte(target, props) {
    const { set } = mountSvelte(Together, { target, props });
    return (isOn) => (set(isOn), tick());
  },
};
