import * as Vue from "vue";
import { createPresenter, present, presentFirst } from "../runtime/bindings/present.js";
import { groupBy, isGiven } from "../runtime/dom/values.js";
import { guard } from "../runtime/dom/errors.js";
import { activeClassOf, stopWaiting } from "../runtime/core/state.js";
import { ATTRIBUTE, splitAttrs } from "./props.js";
import { beforeKeepAliveUpdates } from "./keep-alive.js";
import { severalRoots, watched } from "./several-roots.js";
// src/vue/presence.ts
/** A template gives `KeepAlive` a list of children, and a render function may give it a slot. */
var contentOf = ({ children }) => [Array.isArray(children) ? children : children?.default?.()].flat().filter(Vue.isVNode);
/** `Suspense`, `Teleport` and `KeepAlive` have no element. So this changes their content, if it is one of them. */
function passOn(vnode, change) {
	if (vnode.ssContent) {
		vnode.ssContent = change(vnode.ssContent);
		vnode.ssFallback &&= change(vnode.ssFallback);
		return true;
	}
	if (vnode.type === Vue.KeepAlive) {
		const content = contentOf(vnode).map(change);
		vnode.props = Vue.mergeProps(vnode.props ?? {}, { onVnodeBeforeUpdate: beforeKeepAliveUpdates });
		Object.assign(vnode, {
			children: content,
			shapeFlag: Vue.h(Vue.KeepAlive, null, content).shapeFlag
		});
		return true;
	}
	if (vnode.type !== Vue.Teleport) return false;
	const children = [vnode.children].flat().map((inner) => Vue.isVNode(inner) ? change(inner) : inner);
	Object.assign(vnode, {
		children,
		dynamicChildren: null
	});
	return true;
}
/** Only a group has a `list`. */
function usePresence(props, engines, list) {
	const attribute = Vue.inject(ATTRIBUTE, "xyz");
	const fromServer = Boolean(Vue.getCurrentInstance().vnode.el ?? Vue.inject(Vue.ssrContextKey, null));
	const hasFirstClass = Vue.ref(fromServer && props.appear && !props.appearVisible);
	const presenter = createPresenter(() => props, engines);
	const nodes = /* @__PURE__ */ new Set();
	/** What tells Vue that a node's transition has ended. */
	const doneCallbacks = /* @__PURE__ */ new WeakMap();
	const queue = /* @__PURE__ */ new Map();
	let isMounted = false;
	const playsFirst = () => Boolean(props.appear || props.appearVisible);
	async function play(batch, mode) {
		if (batch.length === 0) return;
		await present(batch, mode, presenter, (ended) => {
			for (const node of ended) {
				guard(() => doneCallbacks.get(node)?.());
				if (!node.isConnected) nodes.delete(node);
			}
			if (mode === "out") list?.glide();
		});
	}
	const appear = (batch) => play(batch, "appear");
	function flush() {
		const batches = groupBy(queue.keys(), (node) => queue.get(node));
		queue.clear();
		const [leaving, arriving] = [batches.get("out") ?? [], batches.get("in") ?? []];
		const overlap = props.mode === "cross" ? engines.cross?.()?.(leaving, arriving) : void 0;
		play(leaving, "out");
		play(arriving, "in");
		overlap?.();
		presentFirst(batches.get("appear") ?? [], presenter, fromServer, appear);
	}
	/** Vue calls a hook per element; those of one render are played as one batch. */
	function enqueue(node, mode, done) {
		if (queue.size === 0) queueMicrotask(flush);
		queue.set(node, mode);
		doneCallbacks.set(node, done);
	}
	const onEnter = (node, done) => enqueue(node, isMounted ? "in" : "appear", done);
	const onLeave = (node, done) => enqueue(node, "out", done);
	Vue.onMounted(() => {
		if (fromServer && playsFirst()) {
			for (const node of nodes) enqueue(node, "appear");
			flush();
		}
		hasFirstClass.value = false;
		isMounted = true;
	});
	Vue.onBeforeUnmount(() => nodes.forEach(stopWaiting));
	const track = {
		beforeMount: (node) => nodes.add(node),
		beforeUpdate(node, _binding, vnode) {
			const activeClass = activeClassOf(node);
			if (vnode.props && activeClass) vnode.props.class = `${vnode.props.class ?? ""} ${activeClass}`;
		}
	};
	return {
		nodes,
		split(attrs) {
			const { listeners, attributes } = splitAttrs(attrs);
			const hooks = {
				css: false,
				appear: !fromServer && playsFirst(),
				onEnter,
				onLeave
			};
			if (listeners.onAppear) hooks.onAppear = onEnter;
			return {
				hooks: Vue.mergeProps(hooks, listeners),
				attributes: isGiven(props.xyz) ? {
					[attribute]: props.xyz,
					...attributes
				} : attributes
			};
		},
		decorate: function decorate(child, attributes) {
			if (typeof child.type === "symbol") return child;
			const clone = Vue.cloneVNode(child, {});
			if (passOn(clone, (inner) => decorate(inner, attributes))) return clone;
			if ("__vapor" in Object(child.type)) return Object.assign(clone, { props: Vue.mergeProps(attributes, child.props ?? {}) });
			if (typeof clone.type === "function") clone.type = watched(clone.type);
			const firstClass = hasFirstClass.value ? { class: "xyz-appear" } : {};
			const listeners = typeof child.type !== "string" ? severalRoots(attributes, attribute, (root) => nodes.add(root)) : {};
			clone.props = Vue.mergeProps(attributes, child.props ?? {}, firstClass, listeners);
			clone.dirs = [...child.dirs ?? []];
			return Vue.withDirectives(clone, [[track]]);
		}
	};
}
export { contentOf, usePresence };
