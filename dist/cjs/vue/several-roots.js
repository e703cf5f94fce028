const require_runtime = require("../_virtual/_rolldown/runtime.js");
let vue = require("vue");
const require_supply = require("../runtime/bindings/supply.js");
const require_undo = require("../runtime/dom/undo.js");
const require_version = require("./version.js");
vue = require_runtime.__toESM(vue, 1);
// src/vue/several-roots.ts
/** Vue's flag for a single root with comments beside it, which is a fragment in development only. */
var DEV_ROOT_FRAGMENT = 2048;
var takeovers = /* @__PURE__ */ new WeakMap();
/** Makes a fragment a component with several roots. */
var Whole = /* @__PURE__ */ require_version.component({ setup: (_props, { slots }) => slots.default });
var isSeveral = (root) => Array.isArray(root) || root?.type === vue.Fragment && !(root.patchFlag > 0 && root.patchFlag & DEV_ROOT_FRAGMENT);
var rootOf = (vnode) => vnode.component ? rootOf(vnode.component.subTree) : vnode;
/** The DOM nodes of a component with several roots, but for Vue's end marker. Otherwise there are none. */
function nodesOf(vnode) {
	const root = rootOf(vnode);
	const nodes = [];
	if (!isSeveral(root)) return nodes;
	for (let node = root.el; node && node !== root.anchor; node = node.nextSibling) nodes.push(node);
	return nodes;
}
var elementsOf = (vnode) => nodesOf(vnode).filter((node) => "style" in node);
var hooksOf = (vnode) => vnode.transition ?? takeovers.get(vnode.component)?.hooks;
/** Once a render shows several roots, takes back what Vue would warn that it cannot pass on. */
function watchRenders(vnode) {
	const instance = vnode.component;
	const takeover = { supplied: [] };
	const { render } = instance;
	takeovers.set(instance, takeover);
	if (!render) return;
	instance.render = function(...input) {
		const root = render.apply(this, input);
		if (isSeveral(root)) {
			takeover.hooks = hooksOf(instance.vnode);
			Object.assign(instance.vnode, {
				transition: null,
				dirs: null
			});
			instance.proxy?.$attrs;
		}
		return root;
	};
}
/** The real children of the fragments that pose as having one. */
var posing = /* @__PURE__ */ new WeakMap();
/** Later releases of Vue 3.5 keep to `mode` only for a single root. So a child that is about to go poses as one. */
function poseAsSingleRoot(child) {
	const root = rootOf(child);
	if (!isSeveral(root) || posing.has(root)) return;
	posing.set(root, root.children);
	root.children = [vue.h("div")];
}
/** Does for each root what Vue does for a single one, and keeps them all in the document until that has ended. */
function leave(vnode) {
	const nodes = nodesOf(vnode);
	const leaving = new Set(elementsOf(vnode));
	const [first] = leaving;
	const hooks = hooksOf(vnode);
	const root = rootOf(vnode);
	root.children = posing.get(root) ?? root.children;
	if (!first || !hooks) return;
	Object.assign(root, {
		el: root.anchor,
		transition: null
	});
	const remove = () => {
		for (const node of nodes) node.remove();
		hooks.afterLeave?.();
	};
	const play = () => {
		for (const element of [...leaving]) hooks.leave(element, () => {
			if (leaving.delete(element) && leaving.size === 0) remove();
		});
	};
	if (hooks.delayLeave) hooks.delayLeave(first, remove, play);
	else play();
}
/** The listeners for a component child. `track` is told of each root. */
function severalRoots(attributes, attribute, track) {
	function supply(vnode) {
		const { supplied = [] } = takeovers.get(vnode.component) ?? {};
		require_undo.undoAll(supplied);
		for (const root of elementsOf(vnode)) {
			const style = vue.normalizeStyle([attributes.style]);
			supplied.push(...require_supply.supplyMissing(root, {
				...attributes,
				className: vue.normalizeClass(attributes.class),
				style
			}, attribute));
			track(root);
		}
	}
	function enter(vnode) {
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
		onVnodeBeforeUnmount: leave
	};
}
exports.Whole = Whole;
exports.poseAsSingleRoot = poseAsSingleRoot;
exports.severalRoots = severalRoots;
