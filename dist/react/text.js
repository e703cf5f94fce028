import { Children, Fragment, createElement, forwardRef, useEffect, useImperativeHandle, useLayoutEffect, useMemo, useRef } from "react";
import { drawText } from "../runtime/text/markup.js";
import { keepFitted } from "../runtime/text/fit.js";
import { layOutProps } from "../runtime/text/props.js";
import { PIECES } from "../runtime/text/pieces.js";
import { usePhraseAttribute } from "./components.js";
// src/react/text.ts
/** On a server, React 18 warns of a layout effect. */
var useEffectBeforePaint = typeof document === "undefined" ? useEffect : useLayoutEffect;
/** Renders its text as pieces that play its phrase, on the server too. With markup among its children, it plays whole. */
var XyzText = /* @__PURE__ */ forwardRef(function XyzText({ by = "words", tag = "span", xyz, children, ...attributes }, outerRef) {
	const parts = Children.toArray(children);
	const text = parts.every((part) => typeof part !== "object") ? parts.join("") : void 0;
	const pieces = useMemo(() => {
		const run = layOutProps(text, by);
		return run && createElement(Fragment, { key: by + text }, drawText(run, createElement));
	}, [text, by]);
	const ref = useRef(null);
	useImperativeHandle(outerRef, () => ref.current);
	useEffectBeforePaint(() => pieces && keepFitted(ref.current), [pieces, tag]);
	return createElement(tag, {
		[usePhraseAttribute()]: xyz,
		...attributes,
		ref,
		[PIECES]: pieces && by
	}, pieces ?? children);
});
export { XyzText };
