import {
  Comment,
  defineComponent,
  getCurrentInstance,
  getTransitionRawChildren,
  h,
  onUpdated,
  resolveTransitionHooks,
  setTransitionHooks,
  Transition,
  useTransitionState,
  vShow,
} from 'vue';
import type { PropType, VNode } from 'vue';
import { indexStyle } from '../runtime/bindings/index.js';
import { checkProps } from '../runtime/dev/index.js';
import type { Undo } from '../runtime/dom/index.js';
import { prepareGlide } from '../runtime/lists/index.js';
import type { SwapMode } from '../runtime/play/index.js';
import { usePresence } from './presence.js';
import { PROPS } from './props.js';

/** Vue's compiler works this out only for its own `<Transition>`. */
const usesShow = (child?: VNode): boolean => child?.dirs?.some(({ dir }) => dir === vShow) ?? false;

/** Plays a phrase as its one child comes, goes, or changes its key. */
export const XyzTransition = /* @__PURE__ */ defineComponent({
  name: 'XyzTransition',
  inheritAttrs: false,
  props: { ...PROPS, mode: String as PropType<SwapMode> },
  setup(props, { attrs, slots }) {
    const { split, decorate } = usePresence(props);
    return () => {
      const { hooks, attributes } = split(attrs);
      const all = getTransitionRawChildren(slots.default?.() ?? [], true).map((child) => decorate(child, attributes));
      const children = all.filter(({ type }) => type !== Comment);
      if (process.env.NODE_ENV !== 'production') checkProps('XyzTransition', props, children);
      // Vue would drop all but the first.
      if (children.length > 1) return children;
      const mode = props.mode === 'out-in' || props.mode === 'in-out' ? props.mode : undefined;
      return h(Transition, { ...hooks, mode, persisted: usesShow(children[0]) }, () => children[0] ?? h(Comment));
    };
  },
});

/** Plays a phrase as keyed children come and go, and glides those that move. */
export const XyzTransitionGroup = /* @__PURE__ */ defineComponent({
  name: 'XyzTransitionGroup',
  inheritAttrs: false,
  props: {
    ...PROPS,
    tag: { type: String, default: 'div' },
    component: { type: [String, Object, Function] as PropType<string | object | null>, default: undefined },
  },
  // It uses the hooks behind `<TransitionGroup>` and not that itself, whose moves would add to ours
  // on any child with a CSS transition of `transform`.
  setup(props, { attrs, slots }) {
    const instance = getCurrentInstance()!;
    const state = useTransitionState();
    const measure = (): Undo => prepareGlide([...nodes].filter((node) => node.isConnected));
    const { split, decorate, nodes } = usePresence(props, measure);
    let glide: Undo | undefined;
    // After the batch has started, as an exit may take its element out of the flow.
    onUpdated(() => queueMicrotask(glide!));

    return () => {
      const { hooks, attributes } = split(attrs);
      const wrapper = props.component === undefined ? props.tag : props.component;
      const raw = getTransitionRawChildren(slots.default?.() ?? []);
      if (process.env.NODE_ENV !== 'production') {
        const keys = raw.map(({ key }) => key);
        checkProps('XyzTransitionGroup', props, keys);
      }
      glide = measure();

      const children = raw.map((child, index) => {
        // Children that appear on scrolling are counted as they arrive instead.
        const style = props.appearVisible ? {} : indexStyle(index, raw.length);
        const decorated = decorate(child, wrapper ? { style } : { ...attributes, style: [attributes.style, style] });
        const childHooks = { ...hooks, persisted: usesShow(child) };
        setTransitionHooks(decorated, resolveTransitionHooks(decorated, childHooks, state, instance));
        return decorated;
      });
      if (!wrapper) return children;
      // A component takes its children as a slot.
      return h(wrapper as string, attributes, typeof wrapper === 'string' ? children : () => children);
    };
  },
});
