import { createApp, createSSRApp, nextTick, shallowRef } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { createMemoryHistory, createRouter } from 'vue-router';
import Xyz, { xyz } from 'xyz-motion/vue';

const Part = { template: '<b class="xyz-nested">part</b>' };
const Sealed = {
  props: ['id'],
  data: () => ({ own: 'sealed' }),
  components: { Part },
  template: `<p :id="id" :class="own" @click="own = 'clicked'">{{ id }}<Part /></p>`,
};

const Pair = { props: ['id'], template: '<p :id="id + 1" /><p :id="id + 2" />' };

const CHILDREN = {
  pair: '<Pair v-for="key in state.keys" :key="key" :id="key" />',
  field: '<input v-for="key in state.keys" :key="key" :id="key" name="guest" required />',
  element: `<p v-for="key in state.keys" :key="key" :id="key ?? 'keyless'" :class="state.className" v-bind="state.childProps">{{ key ?? 'keyless' }}</p>`,
  component: '<Sealed v-for="key in state.keys" :key="key" :id="key" />',
};

const state = shallowRef();
let app;

function create(factory, first) {
  state.value = first;
  const tag = first.list ? 'XyzTransitionGroup' : 'XyzTransition';
  const template = first.template ?? `<${tag} v-bind="state.props">${CHILDREN[first.child ?? 'element']}</${tag}>`;
  return factory({ components: { Pair, Sealed }, directives: { phrase: xyz }, setup: () => ({ state }), template }).use(
    Xyz,
    {
      attribute: first.attribute,
    },
  );
}

export const router = createRouter({
  history: createMemoryHistory(),
  routes: ['a', 'b'].map((id) => ({
    path: `/${id}`,
    alias: id === 'a' ? '/' : [],
    component: { template: `<p id="${id}">${id}</p>` },
  })),
});

export const html = (first) => renderToString(create(createSSRApp, first));
export const hydrate = (first) => void (app = create(createSSRApp, first)).mount('main');
export const unmount = () => app.unmount();

export async function render(next) {
  if (app) state.value = next;
  else (app = create(createApp, next)).use(router).mount('main');
  await nextTick();
}
