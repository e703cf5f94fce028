import { Children, Fragment, createElement, forwardRef, useEffect, useImperativeHandle, useLayoutEffect, useMemo, useRef } from "react";
import { PIECES } from "../runtime/core/pieces.js";
import { usePhraseAttribute } from "./components.js";
// src/react/text.ts
/** On a server, React 18 warns of a layout effect. */
var useEffectBeforePaint = typeof document === "undefined" ? useEffect : useLayoutEffect;
/** With markup among its children, or without the part, the text plays whole. */
var createText = (findText) => forwardRef(function XyzText({ by = "words", tag = "span", xyz, children, ...attributes }, outerRef) {
	const parts = Children.toArray(children);
	const text = parts.every((part) => typeof part !== "object") ? parts.join("") : void 0;
	const engine = findText();
	const pieces = useMemo(() => {
		const run = engine?.layOutProps(text, by);
		return run && createElement(Fragment, { key: by + text }, engine.drawText(run, createElement));
	}, [
		engine,
		text,
		by
	]);
	const ref = useRef(null);
	useImperativeHandle(outerRef, () => ref.current);
	useEffectBeforePaint(() => pieces && engine.keepFitted(ref.current), [pieces, tag]);
	return createElement(tag, {
		[usePhraseAttribute()]: xyz,
		...attributes,
		ref,
		[PIECES]: pieces && by
	}, pieces ?? children);
});
export { createText };
