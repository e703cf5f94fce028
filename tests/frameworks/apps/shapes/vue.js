// Every shape of child in every wrapper. `mount` returns a function that shows the child of a name, or none.
import { createApp, h, ref } from 'vue';
import Xyz from 'xyz-motion/vue';

const Single = { props: ['name'], template: '<p>{{ name }}</p>' };
const Pair = { props: ['name'], template: '<p>{{ name }}</p><p>{{ name }}</p>' };
const Conditional = { props: ['name'], template: `<p v-if="name === 'a'">{{ name }}</p><p v-else>{{ name }}</p>` };
const Outer = { props: ['name'], components: { Pair }, template: '<Pair :name="name" />' };
const Slotted = {
  props: ['name'],
  components: { Pass: { template: '<slot />' } },
  template: '<Pass><p>{{ name }}</p></Pass>',
};
const Functional = Object.assign(({ name }) => [h('p', name), h('p', name)], { props: ['name'] });
const components = { Functional, Single, Pair, Conditional, Outer, Slotted };

export const SHAPES = {
  element: '<p v-if="name" :key="name">{{ name }}</p>',
  fragment: `<template v-if="name === 'a'"><p>{{ name }}</p><p>{{ name }}</p></template>
    <template v-else-if="name"><p>{{ name }}</p><p>{{ name }}</p></template>`,
  dynamic: `<component :is="name === 'a' ? 'Single' : 'Pair'" v-if="name" :key="name" :name="name" />`,
  ...Object.fromEntries(Object.keys(components).map((tag) => [tag, `<${tag} v-if="name" :key="name" :name="name" />`])),
};

/** Vue's own `KeepAlive` and `Suspense` take one node, so a fragment is not tried in them. */
const ONE_NODE = { skips: ({ shape, mode }) => shape === 'fragment' || mode === 'group' };

export const WRAPPERS = {
  none: {},
  'in Suspense': { outer: '<Suspense><div>*</div></Suspense>' },
  'in Teleport': { outer: '<Teleport :to="target">*</Teleport>' },
  'around KeepAlive': { inner: '<KeepAlive>*</KeepAlive>', ...ONE_NODE },
  'around Suspense': { inner: '<Suspense>*</Suspense>', ...ONE_NODE },
};

export function mount(target, { shape, wrapper, mode }) {
  const { outer = '*', inner = '*' } = WRAPPERS[wrapper];
  const tag = mode === 'group' ? 'XyzTransitionGroup' : 'XyzTransition';
  const transition = `<${tag} ${mode === 'group' ? '' : `mode="${mode}"`} class="ours">${inner.replace('*', SHAPES[shape])}</${tag}>`;
  const name = ref('a');
  createApp({ components, setup: () => ({ name, target }), template: outer.replace('*', transition) })
    .use(Xyz)
    .mount(target.appendChild(document.createElement('div')));
  return (next) => void (name.value = next);
}
