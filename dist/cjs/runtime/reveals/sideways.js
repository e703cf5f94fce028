const require_after_layout = require("../dom/after-layout.js");
const require_style = require("../dom/style.js");
const require_shared = require("../dom/shared.js");
const require_undo = require("../dom/undo.js");
// src/runtime/reveals/sideways.ts
/** A body with the browser's own margins still counts as being as wide as the page. */
var BODY_MARGINS = 16;
var overflows = ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth;
function stopOverflow(scroller) {
	const { documentElement: root, body } = document;
	if (scroller !== root) return require_style.overrideStyle(scroller, "overflow-x:hidden");
	const isBodyFree = require_style.styleOf(body).overflow === "visible";
	const clipped = isBodyFree ? [root] : [body];
	if (isBodyFree && body.offsetWidth >= root.clientWidth - BODY_MARGINS) clipped.push(body);
	const undos = clipped.map((element) => require_style.overrideStyle(element, "overflow-x:clip"));
	return () => require_undo.undoAll(undos);
}
/** The scrollers that are clipped now, and so do not show whether they would overflow. */
var clipping = /* @__PURE__ */ new WeakSet();
var clip = /* @__PURE__ */ require_shared.shared((scroller) => {
	const undo = stopOverflow(scroller);
	clipping.add(scroller);
	return () => {
		clipping.delete(scroller);
		undo();
	};
});
function scrollerOf({ parentElement: parent }) {
	if (!parent || parent === document.body) return document.documentElement;
	return clipping.has(parent) || /auto|scroll/.test(require_style.styleOf(parent).overflowX) ? parent : scrollerOf(parent);
}
/** Calls `play`, which reports when it has started the motion. If that makes a scroller around the elements overflow, it is clipped until the result settles. */
async function withoutSidewaysScroll(elements, play) {
	const fitting = [...new Set(elements.map(scrollerOf))].filter((each) => clipping.has(each) || !overflows(each));
	const undos = [];
	let isOver = false;
	const clipIfNeeded = () => require_after_layout.afterLayout(() => {
		const needy = isOver ? [] : fitting.filter((each) => clipping.has(each) || overflows(each));
		return () => undos.push(...needy.map((scroller) => clip(scroller)));
	});
	await play(clipIfNeeded);
	isOver = true;
	require_undo.undoAll(undos);
}
exports.withoutSidewaysScroll = withoutSidewaysScroll;
