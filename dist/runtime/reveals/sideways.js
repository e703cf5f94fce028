import { afterLayout } from "../dom/after-layout.js";
import { overrideStyle, styleOf } from "../dom/style.js";
import { shared } from "../dom/shared.js";
import { undoAll } from "../dom/undo.js";
// src/runtime/reveals/sideways.ts
/** A body with the browser's own margins still counts as being as wide as the page. */
var BODY_MARGINS = 16;
var overflows = ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth;
function stopOverflow(scroller) {
	const { documentElement: root, body } = document;
	if (scroller !== root) return overrideStyle(scroller, "overflow-x:hidden");
	const isBodyFree = styleOf(body).overflow === "visible";
	const clipped = isBodyFree ? [root] : [body];
	if (isBodyFree && body.offsetWidth >= root.clientWidth - BODY_MARGINS) clipped.push(body);
	const undos = clipped.map((element) => overrideStyle(element, "overflow-x:clip"));
	return () => undoAll(undos);
}
/** The scrollers that are clipped now, and so do not show whether they would overflow. */
var clipping = /* @__PURE__ */ new WeakSet();
var clip = /* @__PURE__ */ shared((scroller) => {
	const undo = stopOverflow(scroller);
	clipping.add(scroller);
	return () => {
		clipping.delete(scroller);
		undo();
	};
});
function scrollerOf({ parentElement: parent }) {
	if (!parent || parent === document.body) return document.documentElement;
	return clipping.has(parent) || /auto|scroll/.test(styleOf(parent).overflowX) ? parent : scrollerOf(parent);
}
/** Calls `play`, which reports when it has started the motion. If that makes a scroller around the elements overflow, it is clipped until the result settles. */
async function withoutSidewaysScroll(elements, play) {
	const fitting = [...new Set(elements.map(scrollerOf))].filter((each) => clipping.has(each) || !overflows(each));
	const undos = [];
	let isOver = false;
	const clipIfNeeded = () => afterLayout(() => {
		const needy = isOver ? [] : fitting.filter((each) => clipping.has(each) || overflows(each));
		return () => undos.push(...needy.map((scroller) => clip(scroller)));
	});
	await play(clipIfNeeded);
	isOver = true;
	undoAll(undos);
}
export { withoutSidewaysScroll };
