import { Children, cloneElement, createElement, forwardRef, useEffect, useLayoutEffect, useMemo, useRef } from "react";
import { PIECES } from "../runtime/core/pieces.js";
import { warnInDevelopment } from "../runtime/dev/warn.js";
import { usePhraseAttribute } from "./components.js";
// src/react/text.ts
/** On a server, React 18 warns of a layout effect. */
var useEffectBeforePaint = typeof document === "undefined" ? useEffect : useLayoutEffect;
/** The element is found from the text in it, as a component that is given as `tag` need not pass on a ref. */
function findElement(run) {
	const element = run?.closest(`[${PIECES}]`) ?? void 0;
	if (!element) warnInDevelopment(() => "the component in the `tag` of XyzText drops its props, so the text cannot animate. Pass its props, ref and children on to an element.");
	return element;
}
/** With markup among its children, or without the part, the text plays whole. */
var createText = (findText) => forwardRef(function XyzText({ by = "words", tag = "span", xyz, children, ...attributes }, ref) {
	const parts = Children.toArray(children);
	const text = parts.every((part) => typeof part !== "object") ? parts.join("") : void 0;
	const engine = findText();
	const runRef = useRef(null);
	const pieces = useMemo(() => {
		const run = engine?.layOutProps(text, by);
		const drawn = run && engine.drawText(run, createElement);
		return drawn && cloneElement(drawn, {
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
	return createElement(tag, {
		[usePhraseAttribute()]: xyz,
		...attributes,
		...ref && { ref },
		[PIECES]: pieces && by
	}, pieces ?? children);
});
export { createText };
