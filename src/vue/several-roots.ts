// Vue passes attributes, directives and transitions only to a single root element. This does it for several.
import * as Vue from 'vue';
import type { ComponentInternalInstance, FunctionalComponent, VNode, VNodeProps } from 'vue';
import { supplyMissing } from '../runtime/bindings/index.js';
import { undoAll, type StyledElement } from '../runtime/dom/index.js';
import type { Attributes } from './props.js';
import { elementsOf, hooksOf, isSeveral, nodesOf, posing, rootOf, takeoverOf, type Render } from './roots.js';
import { component } from './version.js';

/** Makes a fragment a component with several roots. */
export const Whole = /* @__PURE__ */ component({
  setup: (_props, { slots }) => slots.default!,
});

const isComponent = ({ type }: VNode): boolean => typeof type === 'object' || typeof type === 'function';

/** Takes back what Vue would warn that it cannot pass on to several roots. A root that is a component is followed too. */
function afterRender(instance: ComponentInternalInstance, root: ReturnType<Render>): void {
  if (isSeveral(root)) {
    takeoverOf(instance).hooks = instance.vnode.transition ?? takeoverOf(instance).hooks;
    Object.assign(instance.vnode, { transition: null, dirs: null });
  } else if (Vue.isVNode(root) && isComponent(root)) {
    root.props = Vue.mergeProps(root.props ?? {}, { onVnodeBeforeMount: watchRenders });
  }
}

function watchRenders({ component }: VNode): void {
  const instance = component as ComponentInternalInstance & { render: Render | null };
  const { render } = instance;
  if (!render) return;
  instance.render = function (this: unknown, ...input) {
    const root = render.apply(this, input);
    afterRender(instance, root);
    // Reading them tells Vue that the attributes are taken care of.
    if (isSeveral(root)) void instance.proxy?.$attrs;
    return root;
  };
}

const watchedFunctions = new WeakMap<FunctionalComponent, FunctionalComponent>();

/** A functional component has no render function to watch but itself. */
export function watched(type: FunctionalComponent): FunctionalComponent {
  const watcher: FunctionalComponent = (props, context) => {
    const root = type(props, context) as ReturnType<Render>;
    afterRender(Vue.getCurrentInstance()!, root);
    if (isSeveral(root)) void context.attrs;
    return root;
  };
  if (!watchedFunctions.has(type)) watchedFunctions.set(type, Object.assign(watcher, type));
  return watchedFunctions.get(type)!;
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
    const { supplied, hooks } = takeoverOf(vnode.component!);
    // `Suspense` looks for them here.
    vnode.transition ??= hooks ?? null;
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
