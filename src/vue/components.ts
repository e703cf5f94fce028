import * as Vue from 'vue';
import type { DefineComponent, PropType, VNode } from 'vue';
import { indexStyle, type Engines } from '../runtime/bindings/index.js';
import { checkProps } from '../runtime/dev/index.js';
import type { SwapMode } from '../runtime/core/index.js';
import { useList } from './list.js';
import { contentOf, usePresence, type VuePresence } from './presence.js';
import { propsWith } from './props.js';
import { poseAsSingleRoot } from './roots.js';
import { Whole } from './several-roots.js';
import { component } from './version.js';

type TransitionProps = ReturnType<typeof propsWith<typeof TRANSITION_PROPS>>;
type GroupProps = ReturnType<typeof propsWith<typeof GROUP_PROPS>>;

const TRANSITION_PROPS = { mode: String as PropType<SwapMode> };
const GROUP_PROPS = {
  tag: { type: String, default: 'div' },
  component: { type: [String, Object, Function] as PropType<string | object | null>, default: undefined },
  /** Whether the children move smoothly to their new places. With `false`, the `lists` part is not needed. */
  glide: { type: Boolean, default: true },
};

/** Vue's compiler works this out only for its own `<Transition>`. */
const usesShow = (child?: VNode): boolean => child?.dirs?.some(({ dir }) => dir === Vue.vShow) ?? false;

/** Vue's flags for the fragment of a `v-for`, with and without keys. */
const LOOP_FRAGMENT = 128 | 256;

/** Vue would take a `<template v-if>` with several elements for as many children. */
function keepWhole(child: VNode): VNode {
  const isLoop = child.patchFlag > 0 && (child.patchFlag & LOOP_FRAGMENT) !== 0;
  const isSeveral = child.type === Vue.Fragment && !isLoop && Vue.getTransitionRawChildren([child]).length > 1;
  return isSeveral ? Vue.h(Whole, { key: child.key ?? undefined }, () => child) : child;
}

// Their types are stated, as inferred ones fit only the version of Vue that they were made with.
export type TransitionComponent = DefineComponent<TransitionProps>;
export type GroupComponent = DefineComponent<GroupProps>;

export const createTransition = (engines: Engines): TransitionComponent =>
  component({
    name: 'XyzTransition',
    inheritAttrs: false,
    props: propsWith(TRANSITION_PROPS),
    setup(props, { attrs, slots }) {
      const instance = Vue.getCurrentInstance()!;
      const { split, decorate } = usePresence(props, engines);
      let shown: VNode | undefined;
      return () => {
        const { hooks, attributes } = split(attrs);
        const all = Vue.getTransitionRawChildren((slots.default?.() ?? []).map(keepWhole), true).map((child) =>
          decorate(child, attributes),
        );
        const children = all.filter(({ type }) => type !== Vue.Comment);
        if (process.env.NODE_ENV !== 'production') checkProps('XyzTransition', props, children);
        const [child] = children;
        const content = child?.type === Vue.KeepAlive ? contentOf(child)[0] : child;
        const isReplacing = shown && child && (shown.type !== content?.type || shown.key !== content?.key);
        shown = children.length === 1 ? content : undefined;
        // Vue would drop all but the first.
        if (children.length > 1) return children;
        if (isReplacing) poseAsSingleRoot(instance.subTree);
        const mode = props.mode === 'out-in' || props.mode === 'in-out' ? props.mode : undefined;
        return Vue.h(Vue.Transition, { ...hooks, mode, persisted: usesShow(child) }, () => child ?? Vue.h(Vue.Comment));
      };
    },
  }) as TransitionComponent;

export const createGroup = (given: Engines): GroupComponent =>
  component({
    name: 'XyzTransitionGroup',
    inheritAttrs: false,
    props: propsWith(GROUP_PROPS),
    // It uses the hooks behind `<TransitionGroup>` and not that itself, whose moves would add to ours
    // on any child with a CSS transition of `transform`.
    setup(props, { attrs, slots }) {
      const instance = Vue.getCurrentInstance()!;
      const state = Vue.useTransitionState();
      const engines: Engines = { ...given, lists: () => (props.glide ? given.lists?.() : undefined) };
      const list = useList(engines, () => nodes);
      const { split, decorate, nodes }: VuePresence = usePresence(props, engines, list);

      return () => {
        const { hooks, attributes } = split(attrs);
        const wrapper = props.component === undefined ? props.tag : props.component;
        const raw = Vue.getTransitionRawChildren(slots.default?.() ?? []);
        if (process.env.NODE_ENV !== 'production') {
          const keys = raw.map(({ key }) => key);
          checkProps('XyzTransitionGroup', props, keys);
        }
        list.note(Boolean(wrapper));

        const children = raw.map((child, index) => {
          // Children that appear on scrolling are counted as they arrive instead.
          const style = props.appearVisible ? {} : indexStyle(index, raw.length);
          const decorated = decorate(child, wrapper ? { style } : { ...attributes, style: [attributes.style, style] });
          const childHooks = { ...hooks, persisted: usesShow(child) };
          Vue.setTransitionHooks(decorated, Vue.resolveTransitionHooks(decorated, childHooks, state, instance));
          return decorated;
        });
        if (!wrapper) return children;
        // A component takes its children as a slot.
        return Vue.h(wrapper as string, attributes, typeof wrapper === 'string' ? children : () => children);
      };
    },
  }) as GroupComponent;
