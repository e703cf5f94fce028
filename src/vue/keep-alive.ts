// A child with several roots, inside `KeepAlive`.
import * as Vue from 'vue';
import type { TransitionHooks, VNode } from 'vue';
import { undoAll, type Undo } from '../runtime/dom/index.js';
import { hooksOf, posing, rootOf } from './roots.js';

const elementsIn = (vnode: VNode): VNode[] => {
  const root = rootOf(vnode);
  if (root.type === Vue.Fragment) return (root.children as VNode[]).flatMap(elementsIn);
  return typeof root.type === 'string' ? [root] : [];
};

/** `KeepAlive` moves the roots of a child away one by one, and plays the exit of each that has hooks of its own. */
export function beforeKeepAliveUpdates(_next: VNode, { component }: VNode): void {
  const kept = component!.subTree;
  const root = rootOf(kept);
  if (!posing.has(root)) return;
  root.children = posing.get(root)!;
  posing.delete(root);
  const hooks = hooksOf(kept);
  const elements = elementsIn(root);
  if (!hooks) return;

  const delayed: Undo[] = [];
  const early: Undo[] = [];
  let leaving = elements.length;
  const together: TransitionHooks = {
    ...hooks,
    afterLeave() {
      leaving -= 1;
      if (leaving > 0) return;
      for (const element of elements) element.transition = null;
      hooks.afterLeave?.();
    },
    delayLeave:
      hooks.delayLeave &&
      ((element, remove, leave) => {
        early.push(remove);
        if (delayed.push(leave) === 1) {
          hooks.delayLeave!(
            element,
            () => undoAll(early),
            () => undoAll(delayed),
          );
        }
      }),
  };
  for (const element of elements) element.transition = together;
}
