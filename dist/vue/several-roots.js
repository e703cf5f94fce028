import * as Vue from "vue";
import { supplyMissing } from "../runtime/bindings/supply.js";
import { undoAll } from "../runtime/dom/undo.js";
import { elementsOf, hooksOf, isSeveral, nodesOf, posing, rootOf, takeoverOf } from "./roots.js";
import { component } from "./version.js";
// src/vue/several-roots.ts
/** Makes a fragment a component with several roots. */
var Whole = /* @__PURE__ */ component({ setup: (_props, { slots }) => slots.default });
var isComponent = ({ type }) => typeof type === "object" || typeof type === "function";
/** Takes back what Vue would warn that it cannot pass on to several roots. A root that is a component is followed too. */
function afterRender(instance, root) {
	if (isSeveral(root)) {
		takeoverOf(instance).hooks = instance.vnode.transition ?? takeoverOf(instance).hooks;
		Object.assign(instance.vnode, {
			transition: null,
			dirs: null
		});
	} else if (Vue.isVNode(root) && isComponent(root)) root.props = Vue.mergeProps(root.props ?? {}, { onVnodeBeforeMount: watchRenders });
}
function watchRenders({ component }) {
	const instance = component;
	const { render } = instance;
	if (!render) return;
	instance.render = function(...input) {
		const root = render.apply(this, input);
		afterRender(instance, root);
		if (isSeveral(root)) instance.proxy?.$attrs;
		return root;
	};
}
var watchedFunctions = /* @__PURE__ */ new WeakMap();
/** A functional component has no render function to watch but itself. */
function watched(type) {
	const watcher = (props, context) => {
		const root = type(props, context);
		afterRender(Vue.getCurrentInstance(), root);
		if (isSeveral(root)) context.attrs;
		return root;
	};
	if (!watchedFunctions.has(type)) watchedFunctions.set(type, Object.assign(watcher, type));
	return watchedFunctions.get(type);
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
		const { supplied, hooks } = takeoverOf(vnode.component);
		vnode.transition ??= hooks ?? null;
		undoAll(supplied);
		for (const root of elementsOf(vnode)) {
			const style = Vue.normalizeStyle([attributes.style]);
			supplied.push(...supplyMissing(root, {
				...attributes,
				className: Vue.normalizeClass(attributes.class),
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
export { Whole, severalRoots, watched };
