import * as Vue from "vue";
import { undoAll } from "../runtime/dom/undo.js";
import { hooksOf, posing, rootOf } from "./roots.js";
// src/vue/keep-alive.ts
var elementsIn = (vnode) => {
	const root = rootOf(vnode);
	if (root.type === Vue.Fragment) return root.children.flatMap(elementsIn);
	return typeof root.type === "string" ? [root] : [];
};
/** `KeepAlive` moves the roots of a child away one by one, and plays the exit of each that has hooks of its own. */
function beforeKeepAliveUpdates(_next, { component }) {
	const kept = component.subTree;
	const root = rootOf(kept);
	if (!posing.has(root)) return;
	root.children = posing.get(root);
	posing.delete(root);
	const hooks = hooksOf(kept);
	const elements = elementsIn(root);
	if (!hooks) return;
	const delayed = [];
	const early = [];
	let leaving = elements.length;
	const together = {
		...hooks,
		afterLeave() {
			leaving -= 1;
			if (leaving > 0) return;
			for (const element of elements) element.transition = null;
			hooks.afterLeave?.();
		},
		delayLeave: hooks.delayLeave && ((element, remove, leave) => {
			early.push(remove);
			if (delayed.push(leave) === 1) hooks.delayLeave(element, () => undoAll(early), () => undoAll(delayed));
		})
	};
	for (const element of elements) element.transition = together;
}
export { beforeKeepAliveUpdates };
