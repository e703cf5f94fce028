const require_runtime = require("../_virtual/_rolldown/runtime.js");
let vue = require("vue");
const require_undo = require("../runtime/dom/undo.js");
const require_roots = require("./roots.js");
vue = require_runtime.__toESM(vue, 1);
// src/vue/keep-alive.ts
var elementsIn = (vnode) => {
	const root = require_roots.rootOf(vnode);
	if (root.type === vue.Fragment) return root.children.flatMap(elementsIn);
	return typeof root.type === "string" ? [root] : [];
};
/** `KeepAlive` moves the roots of a child away one by one, and plays the exit of each that has hooks of its own. */
function beforeKeepAliveUpdates(_next, { component }) {
	const kept = component.subTree;
	const root = require_roots.rootOf(kept);
	if (!require_roots.posing.has(root)) return;
	root.children = require_roots.posing.get(root);
	require_roots.posing.delete(root);
	const hooks = require_roots.hooksOf(kept);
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
			if (delayed.push(leave) === 1) hooks.delayLeave(element, () => require_undo.undoAll(early), () => require_undo.undoAll(delayed));
		})
	};
	for (const element of elements) element.transition = together;
}
exports.beforeKeepAliveUpdates = beforeKeepAliveUpdates;
