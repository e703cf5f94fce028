// Finding what a component has rendered, and the transition hooks that were meant for it.
import * as Vue from 'vue';
import type { ComponentInternalInstance, TransitionHooks, VNode } from 'vue';
import type { StyledElement, Undo } from '../runtime/dom/index.js';

/** Vue's flag for a single root with comments beside it, which is a fragment in development only. */
const DEV_ROOT_FRAGMENT = 2048;

export type Render = (...input: unknown[]) => VNode | VNode[] | null;

interface Takeover {
  hooks?: TransitionHooks | null;
  supplied: Undo[];
}

const takeovers = new WeakMap<ComponentInternalInstance, Takeover>();

export function takeoverOf(instance: ComponentInternalInstance): Takeover {
  if (!takeovers.has(instance)) takeovers.set(instance, { supplied: [] });
  return takeovers.get(instance)!;
}

export const isSeveral = (root: ReturnType<Render>): boolean =>
  Array.isArray(root) || (root?.type === Vue.Fragment && !(root.patchFlag > 0 && root.patchFlag & DEV_ROOT_FRAGMENT));

/** A Vapor component has no tree to look into. */
export const rootOf = (vnode: VNode): VNode => (vnode.component?.subTree ? rootOf(vnode.component.subTree) : vnode);

/** The DOM nodes of a component with several roots, but for Vue's end marker. Otherwise there are none. */
export function nodesOf(vnode: VNode): ChildNode[] {
  const root = rootOf(vnode);
  const nodes: ChildNode[] = [];
  if (!isSeveral(root)) return nodes;
  for (let node = root.el as ChildNode | null; node && node !== root.anchor; node = node.nextSibling) nodes.push(node);
  return nodes;
}

export const elementsOf = (vnode: VNode): StyledElement[] =>
  nodesOf(vnode).filter((node): node is StyledElement => 'style' in node);

/** Versions of Vue differ in where they put the hooks for leaving, which are those that know of the mode. */
export function hooksOf(vnode: VNode): TransitionHooks | null | undefined {
  const all = [vnode.transition, rootOf(vnode).transition, takeovers.get(vnode.component!)?.hooks].filter(Boolean);
  return all.find((hooks) => hooks!.afterLeave !== undefined || hooks!.delayLeave !== undefined) ?? all[0];
}

/** The real children of the fragments that pose as having one. */
export const posing = new WeakMap<VNode, VNode['children']>();

/** Later releases of Vue 3.5 keep to `mode` only for a single root. So a child that is about to go poses as one. */
export function poseAsSingleRoot(child: VNode): void {
  const root = rootOf(child);
  if (!isSeveral(root) || posing.has(root)) return;
  posing.set(root, root.children);
  root.children = [Vue.h('div')];
}
