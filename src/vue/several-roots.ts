// Vue passes attributes, directives and transitions only to a single root element. This does it for several.
import * as Vue from 'vue';
import type { ComponentInternalInstance, TransitionHooks, VNode, VNodeProps } from 'vue';
import { supplyMissing } from '../runtime/bindings/index.js';
import { undoAll, type StyledElement, type Undo } from '../runtime/dom/index.js';
import type { Attributes } from './props.js';
import { component } from './version.js';

/** Vue's flag for a single root with comments beside it, which is a fragment in development only. */
const DEV_ROOT_FRAGMENT = 2048;

type Render = (...input: unknown[]) => VNode | VNode[] | null;

interface Takeover {
  hooks?: TransitionHooks | null;
  supplied: Undo[];
}

const takeovers = new WeakMap<ComponentInternalInstance, Takeover>();

/** Makes a fragment a component with several roots. */
export const Whole = /* @__PURE__ */ component({
  setup: (_props, { slots }) => slots.default!,
});

const isSeveral = (root: ReturnType<Render>): boolean =>
  Array.isArray(root) || (root?.type === Vue.Fragment && !(root.patchFlag > 0 && root.patchFlag & DEV_ROOT_FRAGMENT));

const rootOf = (vnode: VNode): VNode => (vnode.component ? rootOf(vnode.component.subTree) : vnode);

/** The DOM nodes of a component with several roots, but for Vue's end marker. Otherwise there are none. */
function nodesOf(vnode: VNode): ChildNode[] {
  const root = rootOf(vnode);
  const nodes: ChildNode[] = [];
  if (!isSeveral(root)) return nodes;
  for (let node = root.el as ChildNode | null; node && node !== root.anchor; node = node.nextSibling) nodes.push(node);
  return nodes;
}

const elementsOf = (vnode: VNode): StyledElement[] =>
  nodesOf(vnode).filter((node): node is StyledElement => 'style' in node);

const hooksOf = (vnode: VNode): TransitionHooks | null | undefined =>
  vnode.transition ?? takeovers.get(vnode.component!)?.hooks;

/** Once a render shows several roots, takes back what Vue would warn that it cannot pass on. */
function watchRenders(vnode: VNode): void {
  const instance = vnode.component as ComponentInternalInstance & { render: Render | null };
  const takeover: Takeover = { supplied: [] };
  const { render } = instance;
  takeovers.set(instance, takeover);
  if (!render) return;
  instance.render = function (this: unknown, ...input) {
    const root = render.apply(this, input);
    if (isSeveral(root)) {
      takeover.hooks = hooksOf(instance.vnode);
      Object.assign(instance.vnode, { transition: null, dirs: null });
      // Reading them tells Vue that the attributes are taken care of.
      void instance.proxy?.$attrs;
    }
    return root;
  };
}

/** The real children of the fragments that pose as having one. */
const posing = new WeakMap<VNode, VNode['children']>();

/** Later releases of Vue 3.5 keep to `mode` only for a single root. So a child that is about to go poses as one. */
export function poseAsSingleRoot(child: VNode): void {
  const root = rootOf(child);
  if (!isSeveral(root) || posing.has(root)) return;
  posing.set(root, root.children);
  root.children = [Vue.h('div')];
}

/** Does for each root what Vue does for a single one, and keeps them all in the document until that has ended. */
function leave(vnode: VNode): void {
  const nodes = nodesOf(vnode);
  const leaving = new Set(elementsOf(vnode));
  const [first] = leaving;
  const hooks = hooksOf(vnode);
  const root = rootOf(vnode);
  root.children = posing.get(root) ?? root.children;
  if (!first || !hooks) return;

  // Vue removes what lies between `el` and `anchor`.
  Object.assign(root, { el: root.anchor, transition: null });
  const remove = (): void => {
    for (const node of nodes) node.remove();
    hooks.afterLeave?.();
  };
  const play = (): void => {
    for (const element of [...leaving]) {
      hooks.leave(element, () => {
        if (leaving.delete(element) && leaving.size === 0) remove();
      });
    }
  };
  if (hooks.delayLeave) hooks.delayLeave(first, remove, play);
  else play();
}

/** The listeners for a component child. `track` is told of each root. */
export function severalRoots(
  attributes: Attributes,
  attribute: string,
  track: (root: StyledElement) => void,
): VNodeProps {
  function supply(vnode: VNode): void {
    const { supplied = [] } = takeovers.get(vnode.component!) ?? {};
    undoAll(supplied);
    for (const root of elementsOf(vnode)) {
      const style = Vue.normalizeStyle([attributes.style]) as object;
      supplied.push(
        ...supplyMissing(root, { ...attributes, className: Vue.normalizeClass(attributes.class), style }, attribute),
      );
      track(root);
    }
  }

  function enter(vnode: VNode): void {
    supply(vnode);
    for (const root of elementsOf(vnode)) {
      hooksOf(vnode)?.beforeEnter(root);
      hooksOf(vnode)?.enter(root);
    }
  }

  return {
    onVnodeBeforeMount: watchRenders,
    onVnodeMounted: enter,
    onVnodeUpdated: supply,
    onVnodeBeforeUnmount: leave,
  };
}
