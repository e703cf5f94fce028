let react = require("react");
const require_pieces = require("../runtime/core/pieces.js");
const require_components = require("./components.js");
// src/react/text.ts
/** On a server, React 18 warns of a layout effect. */
var useEffectBeforePaint = typeof document === "undefined" ? react.useEffect : react.useLayoutEffect;
/** With markup among its children, or without the part, the text plays whole. */
var createText = (findText) => (0, react.forwardRef)(function XyzText({ by = "words", tag = "span", xyz, children, ...attributes }, outerRef) {
	const parts = react.Children.toArray(children);
	const text = parts.every((part) => typeof part !== "object") ? parts.join("") : void 0;
	const engine = findText();
	const pieces = (0, react.useMemo)(() => {
		const run = engine?.layOutProps(text, by);
		return run && (0, react.createElement)(react.Fragment, { key: by + text }, engine.drawText(run, react.createElement));
	}, [
		engine,
		text,
		by
	]);
	const ref = (0, react.useRef)(null);
	(0, react.useImperativeHandle)(outerRef, () => ref.current);
	useEffectBeforePaint(() => pieces && engine.keepFitted(ref.current), [pieces, tag]);
	return (0, react.createElement)(tag, {
		[require_components.usePhraseAttribute()]: xyz,
		...attributes,
		ref,
		[require_pieces.PIECES]: pieces && by
	}, pieces ?? children);
});
exports.createText = createText;
