import * as Vue from "vue";
// src/vue/roots.ts
/** Vue's flag for a single root with comments beside it, which is a fragment in development only. */
var DEV_ROOT_FRAGMENT = 2048;
var takeovers = /* @__PURE__ */ new WeakMap();
function takeoverOf(instance) {
	if (!takeovers.has(instance)) takeovers.set(instance, { supplied: [] });
	return takeovers.get(instance);
}
var isSeveral = (root) => Array.isArray(root) || root?.type === Vue.Fragment && !(root.patchFlag > 0 && root.patchFlag & DEV_ROOT_FRAGMENT);
/** A Vapor component has no tree to look into. */
var rootOf = (vnode) => vnode.component?.subTree ? rootOf(vnode.component.subTree) : vnode;
/** The DOM nodes of a component with several roots, but for Vue's end marker. Otherwise there are none. */
function nodesOf(vnode) {
	const root = rootOf(vnode);
	const nodes = [];
	if (!isSeveral(root)) return nodes;
	for (let node = root.el; node && node !== root.anchor; node = node.nextSibling) nodes.push(node);
	return nodes;
}
var elementsOf = (vnode) => nodesOf(vnode).filter((node) => "style" in node);
/** Versions of Vue differ in where they put the hooks for leaving, which are those that know of the mode. */
function hooksOf(vnode) {
	const all = [
		vnode.transition,
		rootOf(vnode).transition,
		takeovers.get(vnode.component)?.hooks
	].filter(Boolean);
	return all.find((hooks) => hooks.afterLeave !== void 0 || hooks.delayLeave !== void 0) ?? all[0];
}
/** The real children of the fragments that pose as having one. */
var posing = /* @__PURE__ */ new WeakMap();
/** Later releases of Vue 3.5 keep to `mode` only for a single root. So a child that is about to go poses as one. */
function poseAsSingleRoot(child) {
	const root = rootOf(child);
	if (!isSeveral(root) || posing.has(root)) return;
	posing.set(root, root.children);
	root.children = [Vue.h("div")];
}
export { elementsOf, hooksOf, isSeveral, nodesOf, poseAsSingleRoot, posing, rootOf, takeoverOf };
