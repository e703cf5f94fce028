const require_runtime = require("../_virtual/_rolldown/runtime.js");
let vue = require("vue");
const require_pieces = require("../runtime/core/pieces.js");
const require_props = require("./props.js");
vue = require_runtime.__toESM(vue, 1);
// src/vue/text.ts
/** Undefined if there is more than text. */
function textOf(nodes) {
	const texts = nodes.map(({ type, children }) => {
		if (type === vue.Fragment) return textOf(children);
		if (type === vue.Comment) return "";
		return type === vue.Text ? children : void 0;
	});
	return texts.includes(void 0) ? void 0 : texts.join("");
}
/** With markup in its slot, or without the part, the text plays whole. */
var createText = (findText) => vue.defineComponent({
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
		const attribute = vue.inject(require_props.ATTRIBUTE, "xyz");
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
			const pieces = run && engine.drawText(run, (tag, attributes, ...inner) => vue.h(tag, attributes, inner));
			const content = pieces ? [vue.cloneVNode(pieces, {
				key: props.by + text,
				...fitting
			})] : children;
			return vue.h(props.tag, {
				[attribute]: props.xyz,
				[require_pieces.PIECES]: run && props.by
			}, content);
		};
	}
});
exports.createText = createText;
