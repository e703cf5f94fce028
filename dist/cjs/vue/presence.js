const require_runtime = require("../_virtual/_rolldown/runtime.js");
let vue = require("vue");
const require_present = require("../runtime/bindings/present.js");
const require_values = require("../runtime/dom/values.js");
const require_errors = require("../runtime/dom/errors.js");
const require_state = require("../runtime/core/state.js");
const require_props = require("./props.js");
const require_keep_alive = require("./keep-alive.js");
const require_several_roots = require("./several-roots.js");
vue = require_runtime.__toESM(vue, 1);
// src/vue/presence.ts
/** A template gives `KeepAlive` a list of children, and a render function may give it a slot. */
var contentOf = ({ children }) => [Array.isArray(children) ? children : children?.default?.()].flat().filter(vue.isVNode);
/** `Suspense`, `Teleport` and `KeepAlive` have no element. So this changes their content, if it is one of them. */
function passOn(vnode, change) {
	if (vnode.ssContent) {
		vnode.ssContent = change(vnode.ssContent);
		vnode.ssFallback &&= change(vnode.ssFallback);
		return true;
	}
	if (vnode.type === vue.KeepAlive) {
		const content = contentOf(vnode).map(change);
		vnode.props = vue.mergeProps(vnode.props ?? {}, { onVnodeBeforeUpdate: require_keep_alive.beforeKeepAliveUpdates });
		Object.assign(vnode, {
			children: content,
			shapeFlag: vue.h(vue.KeepAlive, null, content).shapeFlag
		});
		return true;
	}
	if (vnode.type !== vue.Teleport) return false;
	const children = [vnode.children].flat().map((inner) => vue.isVNode(inner) ? change(inner) : inner);
	Object.assign(vnode, {
		children,
		dynamicChildren: null
	});
	return true;
}
/** Only a group has a `list`. */
function usePresence(props, engines, list) {
	const attribute = vue.inject(require_props.ATTRIBUTE, "xyz");
	const fromServer = Boolean(vue.getCurrentInstance().vnode.el ?? vue.inject(vue.ssrContextKey, null));
	const hasFirstClass = vue.ref(fromServer && props.appear && !props.appearVisible);
	const presenter = require_present.createPresenter(() => props, engines);
	const nodes = /* @__PURE__ */ new Set();
	/** What tells Vue that a node's transition has ended. */
	const doneCallbacks = /* @__PURE__ */ new WeakMap();
	const queue = /* @__PURE__ */ new Map();
	let isMounted = false;
	const playsFirst = () => Boolean(props.appear || props.appearVisible);
	async function play(batch, mode) {
		if (batch.length === 0) return;
		await require_present.present(batch, mode, presenter, (ended) => {
			for (const node of ended) {
				require_errors.guard(() => doneCallbacks.get(node)?.());
				if (!node.isConnected) nodes.delete(node);
			}
			if (mode === "out") list?.glide();
		});
	}
	const appear = (batch) => play(batch, "appear");
	function flush() {
		const batches = require_values.groupBy(queue.keys(), (node) => queue.get(node));
		queue.clear();
		const [leaving, arriving] = [batches.get("out") ?? [], batches.get("in") ?? []];
		const overlap = props.mode === "cross" ? engines.cross?.()?.(leaving, arriving) : void 0;
		play(leaving, "out");
		play(arriving, "in");
		overlap?.();
		require_present.presentFirst(batches.get("appear") ?? [], presenter, fromServer, appear);
	}
	/** Vue calls a hook per element; those of one render are played as one batch. */
	function enqueue(node, mode, done) {
		if (queue.size === 0) queueMicrotask(flush);
		queue.set(node, mode);
		doneCallbacks.set(node, done);
	}
	const onEnter = (node, done) => enqueue(node, isMounted ? "in" : "appear", done);
	const onLeave = (node, done) => enqueue(node, "out", done);
	vue.onMounted(() => {
		if (fromServer && playsFirst()) {
			for (const node of nodes) enqueue(node, "appear");
			flush();
		}
		hasFirstClass.value = false;
		isMounted = true;
	});
	vue.onBeforeUnmount(() => nodes.forEach(require_state.stopWaiting));
	const track = {
		beforeMount: (node) => nodes.add(node),
		beforeUpdate(node, _binding, vnode) {
			const activeClass = require_state.activeClassOf(node);
			if (vnode.props && activeClass) vnode.props.class = `${vnode.props.class ?? ""} ${activeClass}`;
		}
	};
	return {
		nodes,
		split(attrs) {
			const { listeners, attributes } = require_props.splitAttrs(attrs);
			const hooks = {
				css: false,
				appear: !fromServer && playsFirst(),
				onEnter,
				onLeave
			};
			if (listeners.onAppear) hooks.onAppear = onEnter;
			return {
				hooks: vue.mergeProps(hooks, listeners),
				attributes: require_values.isGiven(props.xyz) ? {
					[attribute]: props.xyz,
					...attributes
				} : attributes
			};
		},
		decorate: function decorate(child, attributes) {
			if (typeof child.type === "symbol") return child;
			const clone = vue.cloneVNode(child, {});
			if (passOn(clone, (inner) => decorate(inner, attributes))) return clone;
			if ("__vapor" in Object(child.type)) return Object.assign(clone, { props: vue.mergeProps(attributes, child.props ?? {}) });
			if (typeof clone.type === "function") clone.type = require_several_roots.watched(clone.type);
			const firstClass = hasFirstClass.value ? { class: "xyz-appear" } : {};
			const listeners = typeof child.type !== "string" ? require_several_roots.severalRoots(attributes, attribute, (root) => nodes.add(root)) : {};
			clone.props = vue.mergeProps(attributes, child.props ?? {}, firstClass, listeners);
			clone.dirs = [...child.dirs ?? []];
			return vue.withDirectives(clone, [[track]]);
		}
	};
}
exports.contentOf = contentOf;
exports.usePresence = usePresence;
