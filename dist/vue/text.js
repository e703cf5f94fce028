import * as Vue from "vue";
import { PIECES } from "../runtime/core/pieces.js";
import { ATTRIBUTE } from "./props.js";
// src/vue/text.ts
/** Undefined if there is more than text. */
function textOf(nodes) {
	const texts = nodes.map(({ type, children }) => {
		if (type === Vue.Fragment) return textOf(children);
		if (type === Vue.Comment) return "";
		return type === Vue.Text ? children : void 0;
	});
	return texts.includes(void 0) ? void 0 : texts.join("");
}
/** With markup in its slot, or without the part, the text plays whole. */
var createText = (findText) => Vue.defineComponent({
	name: "XyzText",
	props: {
		by: {
			type: String,
			default: "words"
		},
		tag: {
			type: String,
			default: "span"
		},
		xyz: String
	},
	setup(props, { slots }) {
		const attribute = Vue.inject(ATTRIBUTE, "xyz");
		let stop;
		const fitting = {
			onVnodeMounted({ el }) {
				stop = findText().keepFitted(el.parentElement);
			},
			onVnodeBeforeUnmount: () => stop?.()
		};
		return () => {
			const children = slots.default?.() ?? [];
			const text = textOf(children);
			const engine = findText();
			const run = engine?.layOutProps(text, props.by);
			const pieces = run && engine.drawText(run, (tag, attributes, ...inner) => Vue.h(tag, attributes, inner));
			const content = pieces ? [Vue.cloneVNode(pieces, {
				key: props.by + text,
				...fitting
			})] : children;
			return Vue.h(props.tag, {
				[attribute]: props.xyz,
				[PIECES]: run && props.by
			}, content);
		};
	}
});
export { createText };
