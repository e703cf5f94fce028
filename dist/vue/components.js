import * as Vue from "vue";
import { indexStyle } from "../runtime/bindings/props.js";
import { checkProps } from "../runtime/dev/check-props.js";
import { useList } from "./list.js";
import { contentOf, usePresence } from "./presence.js";
import { propsWith } from "./props.js";
import { poseAsSingleRoot } from "./roots.js";
import { Whole } from "./several-roots.js";
import { component } from "./version.js";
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
var usesShow = (child) => child?.dirs?.some(({ dir }) => dir === Vue.vShow) ?? false;
/** Vue's flags for the fragment of a `v-for`, with and without keys. */
var LOOP_FRAGMENT = 384;
/** Vue would take a `<template v-if>` with several elements for as many children. */
function keepWhole(child) {
	const isLoop = child.patchFlag > 0 && (child.patchFlag & LOOP_FRAGMENT) !== 0;
	return child.type === Vue.Fragment && !isLoop && Vue.getTransitionRawChildren([child]).length > 1 ? Vue.h(Whole, { key: child.key ?? void 0 }, () => child) : child;
}
var createTransition = (engines) => component({
	name: "XyzTransition",
	inheritAttrs: false,
	props: propsWith(TRANSITION_PROPS),
	setup(props, { attrs, slots }) {
		const instance = Vue.getCurrentInstance();
		const { split, decorate } = usePresence(props, engines);
		let shown;
		return () => {
			const { hooks, attributes } = split(attrs);
			const children = Vue.getTransitionRawChildren((slots.default?.() ?? []).map(keepWhole), true).map((child) => decorate(child, attributes)).filter(({ type }) => type !== Vue.Comment);
			if (process.env.NODE_ENV !== "production") checkProps("XyzTransition", props, children);
			const [child] = children;
			const content = child?.type === Vue.KeepAlive ? contentOf(child)[0] : child;
			const isReplacing = shown && child && (shown.type !== content?.type || shown.key !== content?.key);
			shown = children.length === 1 ? content : void 0;
			if (children.length > 1) return children;
			if (isReplacing) poseAsSingleRoot(instance.subTree);
			const mode = props.mode === "out-in" || props.mode === "in-out" ? props.mode : void 0;
			return Vue.h(Vue.Transition, {
				...hooks,
				mode,
				persisted: usesShow(child)
			}, () => child ?? Vue.h(Vue.Comment));
		};
	}
});
var createGroup = (given) => component({
	name: "XyzTransitionGroup",
	inheritAttrs: false,
	props: propsWith(GROUP_PROPS),
	setup(props, { attrs, slots }) {
		const instance = Vue.getCurrentInstance();
		const state = Vue.useTransitionState();
		const engines = {
			...given,
			lists: () => props.glide ? given.lists?.() : void 0
		};
		const list = useList(engines, () => nodes);
		const { split, decorate, nodes } = usePresence(props, engines, list);
		return () => {
			const { hooks, attributes } = split(attrs);
			const wrapper = props.component === void 0 ? props.tag : props.component;
			const raw = Vue.getTransitionRawChildren(slots.default?.() ?? []);
			if (process.env.NODE_ENV !== "production") {
				const keys = raw.map(({ key }) => key);
				checkProps("XyzTransitionGroup", props, keys);
			}
			list.note(Boolean(wrapper));
			const children = raw.map((child, index) => {
				const style = props.appearVisible ? {} : indexStyle(index, raw.length);
				const decorated = decorate(child, wrapper ? { style } : {
					...attributes,
					style: [attributes.style, style]
				});
				const childHooks = {
					...hooks,
					persisted: usesShow(child)
				};
				Vue.setTransitionHooks(decorated, Vue.resolveTransitionHooks(decorated, childHooks, state, instance));
				return decorated;
			});
			if (!wrapper) return children;
			return Vue.h(wrapper, attributes, typeof wrapper === "string" ? children : () => children);
		};
	}
});
export { createGroup, createTransition };
