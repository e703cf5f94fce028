let react = require("react");
const require_markup = require("../runtime/text/markup.js");
const require_fit = require("../runtime/text/fit.js");
const require_props = require("../runtime/text/props.js");
const require_pieces = require("../runtime/text/pieces.js");
const require_components = require("./components.js");
// src/react/text.ts
/** On a server, React 18 warns of a layout effect. */
var useEffectBeforePaint = typeof document === "undefined" ? react.useEffect : react.useLayoutEffect;
/** Renders its text as pieces that play its phrase, on the server too. With markup among its children, it plays whole. */
var XyzText = /* @__PURE__ */ (0, react.forwardRef)(function XyzText({ by = "words", tag = "span", xyz, children, ...attributes }, outerRef) {
	const parts = react.Children.toArray(children);
	const text = parts.every((part) => typeof part !== "object") ? parts.join("") : void 0;
	const pieces = (0, react.useMemo)(() => {
		const run = require_props.layOutProps(text, by);
		return run && (0, react.createElement)(react.Fragment, { key: by + text }, require_markup.drawText(run, react.createElement));
	}, [text, by]);
	const ref = (0, react.useRef)(null);
	(0, react.useImperativeHandle)(outerRef, () => ref.current);
	useEffectBeforePaint(() => pieces && require_fit.keepFitted(ref.current), [pieces, tag]);
	return (0, react.createElement)(tag, {
		[require_components.usePhraseAttribute()]: xyz,
		...attributes,
		ref,
		[require_pieces.PIECES]: pieces && by
	}, pieces ?? children);
});
exports.XyzText = XyzText;
