import { Comment, Transition, defineComponent, getCurrentInstance, getTransitionRawChildren, h, onUpdated, resolveTransitionHooks, setTransitionHooks, useTransitionState, vShow } from "vue";
import { indexStyle } from "../runtime/bindings/props.js";
import { checkProps } from "../runtime/dev/check-props.js";
import { prepareGlide } from "../runtime/lists/glide.js";
import { usePresence } from "./presence.js";
import { PROPS } from "./props.js";
// src/vue/components.ts
/** Vue's compiler works this out only for its own `<Transition>`. */
var usesShow = (child) => child?.dirs?.some(({ dir }) => dir === vShow) ?? false;
/** Plays a phrase as its one child comes, goes, or changes its key. */
var XyzTransition = /* @__PURE__ */ defineComponent({
	name: "XyzTransition",
	inheritAttrs: false,
	props: {
		...PROPS,
		mode: String
	},
	setup(props, { attrs, slots }) {
		const { split, decorate } = usePresence(props);
		return () => {
			const { hooks, attributes } = split(attrs);
			const children = getTransitionRawChildren(slots.default?.() ?? [], true).map((child) => decorate(child, attributes)).filter(({ type }) => type !== Comment);
			if (process.env.NODE_ENV !== "production") checkProps("XyzTransition", props, children);
			if (children.length > 1) return children;
			const mode = props.mode === "out-in" || props.mode === "in-out" ? props.mode : void 0;
			return h(Transition, {
				...hooks,
				mode,
				persisted: usesShow(children[0])
			}, () => children[0] ?? h(Comment));
		};
	}
});
/** Plays a phrase as keyed children come and go, and glides those that move. */
var XyzTransitionGroup = /* @__PURE__ */ defineComponent({
	name: "XyzTransitionGroup",
	inheritAttrs: false,
	props: {
		...PROPS,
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
		}
	},
	setup(props, { attrs, slots }) {
		const instance = getCurrentInstance();
		const state = useTransitionState();
		const measure = () => prepareGlide([...nodes].filter((node) => node.isConnected));
		const { split, decorate, nodes } = usePresence(props, measure);
		let glide;
		onUpdated(() => queueMicrotask(glide));
		return () => {
			const { hooks, attributes } = split(attrs);
			const wrapper = props.component === void 0 ? props.tag : props.component;
			const raw = getTransitionRawChildren(slots.default?.() ?? []);
			if (process.env.NODE_ENV !== "production") {
				const keys = raw.map(({ key }) => key);
				checkProps("XyzTransitionGroup", props, keys);
			}
			glide = measure();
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
				setTransitionHooks(decorated, resolveTransitionHooks(decorated, childHooks, state, instance));
				return decorated;
			});
			if (!wrapper) return children;
			return h(wrapper, attributes, typeof wrapper === "string" ? children : () => children);
		};
	}
});
export { XyzTransition, XyzTransitionGroup };
