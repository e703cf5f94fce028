const require_runtime = require("../_virtual/_rolldown/runtime.js");
let vue = require("vue");
const require_supply = require("../runtime/bindings/supply.js");
const require_undo = require("../runtime/dom/undo.js");
const require_roots = require("./roots.js");
const require_version = require("./version.js");
vue = require_runtime.__toESM(vue, 1);
// src/vue/several-roots.ts
/** Makes a fragment a component with several roots. */
var Whole = /* @__PURE__ */ require_version.component({ setup: (_props, { slots }) => slots.default });
var isComponent = ({ type }) => typeof type === "object" || typeof type === "function";
/** Takes back what Vue would warn that it cannot pass on to several roots. A root that is a component is followed too. */
function afterRender(instance, root) {
	if (require_roots.isSeveral(root)) {
		require_roots.takeoverOf(instance).hooks = instance.vnode.transition ?? require_roots.takeoverOf(instance).hooks;
		Object.assign(instance.vnode, {
			transition: null,
			dirs: null
		});
	} else if (vue.isVNode(root) && isComponent(root)) root.props = vue.mergeProps(root.props ?? {}, { onVnodeBeforeMount: watchRenders });
}
function watchRenders({ component }) {
	const instance = component;
	const { render } = instance;
	if (!render) return;
	instance.render = function(...input) {
		const root = render.apply(this, input);
		afterRender(instance, root);
		if (require_roots.isSeveral(root)) instance.proxy?.$attrs;
		return root;
	};
}
var watchedFunctions = /* @__PURE__ */ new WeakMap();
/** A functional component has no render function to watch but itself. */
function watched(type) {
	const watcher = (props, context) => {
		const root = type(props, context);
		afterRender(vue.getCurrentInstance(), root);
		if (require_roots.isSeveral(root)) context.attrs;
		return root;
	};
	if (!watchedFunctions.has(type)) watchedFunctions.set(type, Object.assign(watcher, type));
	return watchedFunctions.get(type);
}
/** Does for each root what Vue does for a single one, and keeps them all in the document until that has ended. */
function leave(vnode) {
	const nodes = require_roots.nodesOf(vnode);
	const leaving = new Set(require_roots.elementsOf(vnode));
	const [first] = leaving;
	const hooks = require_roots.hooksOf(vnode);
	const root = require_roots.rootOf(vnode);
	root.children = require_roots.posing.get(root) ?? root.children;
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
		const { supplied, hooks } = require_roots.takeoverOf(vnode.component);
		vnode.transition ??= hooks ?? null;
		require_undo.undoAll(supplied);
		for (const root of require_roots.elementsOf(vnode)) {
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
		for (const root of require_roots.elementsOf(vnode)) {
			require_roots.hooksOf(vnode)?.beforeEnter(root);
			require_roots.hooksOf(vnode)?.enter(root);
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
exports.severalRoots = severalRoots;
exports.watched = watched;
