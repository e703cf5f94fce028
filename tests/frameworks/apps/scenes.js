// The generated list scenes, in each binding.
import { createElement, Fragment } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { mount, tick, unmount } from 'svelte';
import { createApp, h, nextTick, shallowRef } from 'vue';
import { group } from 'xyz-motion';
import * as react from 'xyz-motion/react';
import * as vue from 'xyz-motion/vue';
import List from '../../lists/scenes/List.svelte';
import { mountWith } from '../../lists/scenes/plain.js';
import { playScene } from '../../lists/scenes/watch.js';

const LIST = { id: 'list', xyz: 'fade ease-linear duration-30' };

/** The scene around a list, by React's `createElement` or Vue's `h`. */
function surround(make, { isTable }, list) {
  const heading = (text) => make('th', { key: text, 'data-name': 'head' }, make('b', null, text));
  const head = make('thead', { key: 'head' }, make('tr', null, ['City', 'No.'].map(heading)));
  return [
    make('p', { key: 'above', id: 'above' }, 'Above'),
    isTable ? make('table', { key: 'table' }, [head, list]) : list,
    make('p', { key: 'below', id: 'below' }, 'Below'),
  ];
}

const listProps = ({ isTable }) => ({ key: 'list', ...LIST, tag: isTable ? 'tbody' : 'div' });
const rowTag = ({ isTable }) => (isTable ? 'tr' : 'div');
const rowProps = (id) => ({ key: id, id, 'data-name': id });
const rowClass = ({ leavesFlow }) => (leavesFlow ? 'row xyz-out-absolute' : 'row');

const MOUNTS = {
  group: mountWith(group),

  react(stage, scene) {
    const root = createRoot(stage);
    const contents = {};
    const toRow = ({ id, html, style }) =>
      createElement(rowTag(scene), {
        style,
        ...rowProps(id),
        className: rowClass(scene),
        // React 19 writes the HTML again for a new object.
        dangerouslySetInnerHTML: (contents[id] ??= { __html: html }),
      });
    function show(rows) {
      const list = createElement(react.XyzTransitionGroup, listProps(scene), rows.map(toRow));
      flushSync(() => root.render(createElement(Fragment, null, surround(createElement, scene, list))));
    }
    show(scene.rows);
    return { show, unmount: () => root.unmount() };
  },

  vue(stage, scene) {
    const rows = shallowRef(scene.rows);
    const toRow = ({ id, html, style }) =>
      h(rowTag(scene), { style, ...rowProps(id), class: rowClass(scene), innerHTML: html });
    const app = createApp({
      render: () =>
        surround(
          h,
          scene,
          h(vue.XyzTransitionGroup, listProps(scene), () => rows.value.map(toRow)),
        ),
    });
    app.mount(stage);
    return { show: (value) => ((rows.value = value), nextTick()), unmount: () => app.unmount() };
  },

  async svelte(target, scene) {
    const app = mount(List, { target, props: { scene } });
    await tick();
    return { show: (rows) => (app.show(rows), tick()), unmount: () => unmount(app) };
  },
};

export const play = (binding, scene) => playScene(scene, MOUNTS[binding]);
