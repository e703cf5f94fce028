const require_boxes = require("../../dom/boxes.js");
const require_scrolling = require("../../dom/scrolling.js");
const require_layout = require("./layout.js");
// src/runtime/parts/lists/page-scroll.ts
/** Two of the three are rounded. */
var isAtEnd = ({ scrollTop, scrollHeight, clientHeight }) => scrollHeight - clientHeight - scrollTop < 2;
var viewTopOf = (scroller) => scroller === document.scrollingElement ? 0 : scroller.getBoundingClientRect().top;
/** Whether scroll anchoring has followed a row so far up that what lies above the list has jumped into view. */
function hasOvershot(scroller, frame, before, boxes) {
	const viewTop = viewTopOf(scroller);
	const distance = before.scrolls.get(scroller).top - scroller.scrollTop;
	const showsNewRow = [...boxes].some(([piece, { y }]) => !before.boxes.has(piece) && y - distance < viewTop);
	return distance > 0 && frame.getBoundingClientRect().top > viewTop && !showsNewRow;
}
/** Measures a list that is at rest, and tells how the page has scrolled since it was noted. */
function measureInPage(container, before) {
	const inPage = {
		boxes: require_layout.measure(container),
		clamped: /* @__PURE__ */ new Map(),
		shift: 0
	};
	for (const [scroller, old] of before.scrolls) {
		const { left, top } = require_scrolling.scrollOf(scroller);
		if (scroller === container || left === old.left && top === old.top) continue;
		const { c: slant, d: scale } = require_boxes.distortionOf(scroller).inverse().multiply(require_boxes.distortionOf(container));
		if (Math.abs(scale - 1) > .001 && require_layout.frameOf(container).getBoundingClientRect().top > viewTopOf(scroller) || Math.abs(slant) > .001 || top < old.top && isAtEnd(scroller) || Math.abs(left) < Math.abs(old.left)) inPage.clamped.set(scroller, old);
		else if (hasOvershot(scroller, require_layout.frameOf(container), before, inPage.boxes)) {
			require_scrolling.restoreScrolls(/* @__PURE__ */ new Map([[scroller, old]]));
			inPage.boxes = require_layout.measure(container);
			if (scroller.scrollTop < old.top) inPage.clamped.set(scroller, old);
		} else inPage.shift += (top - old.top) / scale;
	}
	return inPage;
}
exports.measureInPage = measureInPage;
