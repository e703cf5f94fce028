const require_runtime = require("../_virtual/_rolldown/runtime.js");
let vue = require("vue");
const require_markup = require("../runtime/text/markup.js");
const require_fit = require("../runtime/text/fit.js");
const require_props = require("../runtime/text/props.js");
const require_pieces = require("../runtime/text/pieces.js");
const require_props$1 = require("./props.js");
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
/** Renders its text as pieces that play its phrase, on the server too. With markup in its slot, it plays whole. */
var XyzText = /* @__PURE__ */ vue.defineComponent({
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
		const attribute = vue.inject(require_props$1.ATTRIBUTE, "xyz");
		let stop;
		const fitting = {
			onVnodeMounted({ el }) {
				stop = require_fit.keepFitted(el.parentElement);
			},
			onVnodeBeforeUnmount: () => stop?.()
		};
		return () => {
			const children = slots.default?.() ?? [];
			const text = textOf(children);
			const run = require_props.layOutProps(text, props.by);
			const pieces = run && require_markup.drawText(run, (tag, attributes, ...inner) => vue.h(tag, attributes, inner));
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
exports.XyzText = XyzText;
