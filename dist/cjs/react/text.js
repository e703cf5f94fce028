let react = require("react");
const require_pieces = require("../runtime/core/pieces.js");
const require_warn = require("../runtime/dev/warn.js");
const require_components = require("./components.js");
// src/react/text.ts
/** On a server, React 18 warns of a layout effect. */
var useEffectBeforePaint = typeof document === "undefined" ? react.useEffect : react.useLayoutEffect;
/** The element is found from the text in it, as a component that is given as `tag` need not pass on a ref. */
function findElement(run) {
	const element = run?.closest(`[${require_pieces.PIECES}]`) ?? void 0;
	if (!element) require_warn.warnInDevelopment(() => "the component in the `tag` of XyzText drops its props, so the text cannot animate. Pass its props, ref and children on to an element.");
	return element;
}
/** With markup among its children, or without the part, the text plays whole. */
var createText = (findText) => (0, react.forwardRef)(function XyzText({ by = "words", tag = "span", xyz, children, ...attributes }, ref) {
	const parts = react.Children.toArray(children);
	const text = parts.every((part) => typeof part !== "object") ? parts.join("") : void 0;
	const engine = findText();
	const runRef = (0, react.useRef)(null);
	const pieces = (0, react.useMemo)(() => {
		const run = engine?.layOutProps(text, by);
		const drawn = run && engine.drawText(run, react.createElement);
		return drawn && (0, react.cloneElement)(drawn, {
			key: by + text,
			ref: runRef
		});
	}, [
		engine,
		text,
		by
	]);
	useEffectBeforePaint(() => {
		const element = pieces && findElement(runRef.current);
		return element && engine.keepFitted(element);
	}, [pieces, tag]);
	return (0, react.createElement)(tag, {
		[require_components.usePhraseAttribute()]: xyz,
		...attributes,
		...ref && { ref },
		[require_pieces.PIECES]: pieces && by
	}, pieces ?? children);
});
exports.createText = createText;
