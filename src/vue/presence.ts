// Connects Vue's transition hooks to the runtime.
import * as Vue from 'vue';
import type { Directive, FunctionalComponent, TransitionProps, VNode } from 'vue';
import { createPresenter, present, presentFirst, type Engines, type PresenceProps } from '../runtime/bindings/index.js';
import { groupBy, guard, isGiven, type StyledElement, type Undo } from '../runtime/dom/index.js';
import { activeClassOf, stopWaiting, type Mode, type SwapMode } from '../runtime/core/index.js';
import type { List } from './list.js';
import { ATTRIBUTE, splitAttrs, type Attributes } from './props.js';
import { beforeKeepAliveUpdates } from './keep-alive.js';
import { severalRoots, watched } from './several-roots.js';

export interface VuePresence {
  /** The props for Vue's transition, and the attributes for the DOM. */
  split: (attrs: Attributes) => { hooks: TransitionProps; attributes: Attributes };
  /** A child with attributes of ours, under its own. */
  decorate: (child: VNode, attributes: Attributes) => VNode;
  /** The children's elements, leaving ones included. */
  nodes: Set<StyledElement>;
}

type Boundary = VNode & { ssContent?: VNode; ssFallback?: VNode };

/** A template gives `KeepAlive` a list of children, and a render function may give it a slot. */
export const contentOf = ({ children }: VNode): VNode[] =>
  [Array.isArray(children) ? children : (children as { default?: () => VNode[] } | null)?.default?.()]
    .flat()
    .filter(Vue.isVNode);

/** `Suspense`, `Teleport` and `KeepAlive` have no element. So this changes their content, if it is one of them. */
function passOn(vnode: Boundary, change: (inner: VNode) => VNode): boolean {
  if (vnode.ssContent) {
    vnode.ssContent = change(vnode.ssContent);
    vnode.ssFallback &&= change(vnode.ssFallback);
    return true;
  }
  if (vnode.type === Vue.KeepAlive) {
    const content = contentOf(vnode).map(change);
    vnode.props = Vue.mergeProps(vnode.props ?? {}, { onVnodeBeforeUpdate: beforeKeepAliveUpdates });
    Object.assign(vnode, { children: content, shapeFlag: Vue.h(Vue.KeepAlive, null, content).shapeFlag });
    return true;
  }
  if (vnode.type !== Vue.Teleport) return false;
  // Without its notes on which children can change, Vue compares them all, and so finds the new ones.
  const children = [vnode.children].flat().map((inner) => (Vue.isVNode(inner) ? change(inner) : inner));
  Object.assign(vnode, { children, dynamicChildren: null });
  return true;
}

/** Only a group has a `list`. */
export function usePresence(props: PresenceProps & { mode?: SwapMode }, engines: Engines, list?: List): VuePresence {
  const attribute = Vue.inject(ATTRIBUTE, 'xyz');
  const fromServer = Boolean(Vue.getCurrentInstance()!.vnode.el ?? Vue.inject(Vue.ssrContextKey, null));
  // With the class in its HTML, a server-rendered child animates from the first paint.
  const hasFirstClass = Vue.ref(fromServer && props.appear && !props.appearVisible);
  const presenter = createPresenter(() => props, engines);
  const nodes = new Set<StyledElement>();
  /** What tells Vue that a node's transition has ended. */
  const doneCallbacks = new WeakMap<Element, Undo | undefined>();
  const queue = new Map<StyledElement, Mode>();
  let isMounted = false;

  const playsFirst = (): boolean => Boolean(props.appear || props.appearVisible);

  async function play(batch: StyledElement[], mode: Mode): Promise<void> {
    if (batch.length === 0) return;
    await present(batch, mode, presenter, (ended) => {
      for (const node of ended) {
        guard(() => doneCallbacks.get(node)?.());
        if (!node.isConnected) nodes.delete(node);
      }
      if (mode === 'out') list?.glide();
    });
  }

  const appear = (batch: StyledElement[]): Promise<void> => play(batch, 'appear');

  function flush(): void {
    const batches = groupBy(queue.keys(), (node) => queue.get(node));
    queue.clear();
    const [leaving, arriving] = [batches.get('out') ?? [], batches.get('in') ?? []];
    const overlap = props.mode === 'cross' ? engines.cross?.()?.(leaving, arriving) : undefined;
    void play(leaving, 'out');
    void play(arriving, 'in');
    overlap?.();
    presentFirst(batches.get('appear') ?? [], presenter, fromServer, appear);
  }

  /** Vue calls a hook per element; those of one render are played as one batch. */
  function enqueue(node: Element, mode: Mode, done?: Undo): void {
    if (queue.size === 0) queueMicrotask(flush);
    queue.set(node as StyledElement, mode);
    doneCallbacks.set(node, done);
  }

  const onEnter = (node: Element, done: Undo): void => enqueue(node, isMounted ? 'in' : 'appear', done);
  const onLeave = (node: Element, done: Undo): void => enqueue(node, 'out', done);

  Vue.onMounted(() => {
    // Vue calls no hook for hydrated elements.
    if (fromServer && playsFirst()) {
      for (const node of nodes) enqueue(node, 'appear');
      flush();
    }
    hasFirstClass.value = false;
    isMounted = true;
  });
  Vue.onBeforeUnmount(() => nodes.forEach(stopWaiting));

  // A directive, as that reaches the root element of a component child too.
  const track: Directive<StyledElement> = {
    beforeMount: (node) => nodes.add(node),
    // Vue rewrites the whole attribute, so a render in mid-transition must include the active class.
    beforeUpdate(node, _binding, vnode) {
      const activeClass = activeClassOf(node);
      if (vnode.props && activeClass) vnode.props.class = `${vnode.props.class ?? ''} ${activeClass}`;
    },
  };

  return {
    nodes,

    split(attrs) {
      const { listeners, attributes } = splitAttrs(attrs);
      const hooks: TransitionProps = { css: false, appear: !fromServer && playsFirst(), onEnter, onLeave };
      // Given an `onAppear`, Vue calls that in place of `onEnter`.
      if (listeners.onAppear) hooks.onAppear = onEnter;
      return {
        hooks: Vue.mergeProps(hooks as Attributes, listeners),
        attributes: isGiven(props.xyz) ? { [attribute]: props.xyz, ...attributes } : attributes,
      };
    },

    decorate: function decorate(child, attributes): VNode {
      // Text, comments and fragments have no element of their own.
      if (typeof child.type === 'symbol') return child;
      const clone = Vue.cloneVNode(child, {});
      if (passOn(clone, (inner) => decorate(inner, attributes))) return clone;
      // A Vapor component takes attributes and transitions, but it has no virtual nodes for the rest.
      if ('__vapor' in Object(child.type)) {
        return Object.assign(clone, { props: Vue.mergeProps(attributes, child.props ?? {}) });
      }
      if (typeof clone.type === 'function') clone.type = watched(clone.type as FunctionalComponent);
      const firstClass = hasFirstClass.value ? { class: 'xyz-appear' } : {};
      const isComponent = typeof child.type !== 'string';
      const listeners = isComponent ? severalRoots(attributes, attribute, (root) => nodes.add(root)) : {};
      clone.props = Vue.mergeProps(attributes, child.props ?? {}, firstClass, listeners);
      clone.dirs = [...(child.dirs ?? [])];
      return Vue.withDirectives(clone, [[track]]);
    },
  };
}
