const require_runtime = require("../_virtual/_rolldown/runtime.js");
let vue = require("vue");
const require_props = require("../runtime/bindings/props.js");
const require_check_props = require("../runtime/dev/check-props.js");
const require_list = require("./list.js");
const require_presence = require("./presence.js");
const require_props$1 = require("./props.js");
const require_roots = require("./roots.js");
const require_several_roots = require("./several-roots.js");
const require_version = require("./version.js");
vue = require_runtime.__toESM(vue, 1);
// src/vue/components.ts
var TRANSITION_PROPS = { mode: String };
var GROUP_PROPS = {
	tag: {
		type: String,
		default: "div"
	},
	component: {
		type: [
			String,
			Object,
			Function
		],
		default: void 0
	},
	/** Whether the children move smoothly to their new places. With `false`, the `lists` part is not needed. */
	glide: {
		type: Boolean,
		default: true
	}
};
/** Vue's compiler works this out only for its own `<Transition>`. */
var usesShow = (child) => child?.dirs?.some(({ dir }) => dir === vue.vShow) ?? false;
/** Vue's flags for the fragment of a `v-for`, with and without keys. */
var LOOP_FRAGMENT = 384;
/** Vue would take a `<template v-if>` with several elements for as many children. */
function keepWhole(child) {
	const isLoop = child.patchFlag > 0 && (child.patchFlag & LOOP_FRAGMENT) !== 0;
	return child.type === vue.Fragment && !isLoop && vue.getTransitionRawChildren([child]).length > 1 ? vue.h(require_several_roots.Whole, { key: child.key ?? void 0 }, () => child) : child;
}
var createTransition = (engines) => require_version.component({
	name: "XyzTransition",
	inheritAttrs: false,
	props: require_props$1.propsWith(TRANSITION_PROPS),
	setup(props, { attrs, slots }) {
		const instance = vue.getCurrentInstance();
		const { split, decorate } = require_presence.usePresence(props, engines);
		let shown;
		return () => {
			const { hooks, attributes } = split(attrs);
			const children = vue.getTransitionRawChildren((slots.default?.() ?? []).map(keepWhole), true).map((child) => decorate(child, attributes)).filter(({ type }) => type !== vue.Comment);
			if (process.env.NODE_ENV !== "production") require_check_props.checkProps("XyzTransition", props, children);
			const [child] = children;
			const content = child?.type === vue.KeepAlive ? require_presence.contentOf(child)[0] : child;
			const isReplacing = shown && child && (shown.type !== content?.type || shown.key !== content?.key);
			shown = children.length === 1 ? content : void 0;
			if (children.length > 1) return children;
			if (isReplacing) require_roots.poseAsSingleRoot(instance.subTree);
			const mode = props.mode === "out-in" || props.mode === "in-out" ? props.mode : void 0;
			return vue.h(vue.Transition, {
				...hooks,
				mode,
				persisted: usesShow(child)
			}, () => child ?? vue.h(vue.Comment));
		};
	}
});
var createGroup = (given) => require_version.component({
	name: "XyzTransitionGroup",
	inheritAttrs: false,
	props: require_props$1.propsWith(GROUP_PROPS),
	setup(props, { attrs, slots }) {
		const instance = vue.getCurrentInstance();
		const state = vue.useTransitionState();
		const engines = {
			...given,
			lists: () => props.glide ? given.lists?.() : void 0
		};
		const list = require_list.useList(engines, () => nodes);
		const { split, decorate, nodes } = require_presence.usePresence(props, engines, list);
		return () => {
			const { hooks, attributes } = split(attrs);
			const wrapper = props.component === void 0 ? props.tag : props.component;
			const raw = vue.getTransitionRawChildren(slots.default?.() ?? []);
			if (process.env.NODE_ENV !== "production") {
				const keys = raw.map(({ key }) => key);
				require_check_props.checkProps("XyzTransitionGroup", props, keys);
			}
			list.note(Boolean(wrapper));
			const children = raw.map((child, index) => {
				const style = props.appearVisible ? {} : require_props.indexStyle(index, raw.length);
				const decorated = decorate(child, wrapper ? { style } : {
					...attributes,
					style: [attributes.style, style]
				});
				const childHooks = {
					...hooks,
					persisted: usesShow(child)
				};
				vue.setTransitionHooks(decorated, vue.resolveTransitionHooks(decorated, childHooks, state, instance));
				return decorated;
			});
			if (!wrapper) return children;
			return vue.h(wrapper, attributes, typeof wrapper === "string" ? children : () => children);
		};
	}
});
exports.createGroup = createGroup;
exports.createTransition = createTransition;
