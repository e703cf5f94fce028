import { distortionOf } from "../../dom/boxes.js";
import { restoreScrolls, scrollOf } from "../../dom/scrolling.js";
import { frameOf, measure } from "./layout.js";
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
		boxes: measure(container),
		clamped: /* @__PURE__ */ new Map(),
		shift: 0
	};
	for (const [scroller, old] of before.scrolls) {
		const { left, top } = scrollOf(scroller);
		if (scroller === container || left === old.left && top === old.top) continue;
		const { c: slant, d: scale } = distortionOf(scroller).inverse().multiply(distortionOf(container));
		if (Math.abs(scale - 1) > .001 && frameOf(container).getBoundingClientRect().top > viewTopOf(scroller) || Math.abs(slant) > .001 || top < old.top && isAtEnd(scroller) || Math.abs(left) < Math.abs(old.left)) inPage.clamped.set(scroller, old);
		else if (hasOvershot(scroller, frameOf(container), before, inPage.boxes)) {
			restoreScrolls(/* @__PURE__ */ new Map([[scroller, old]]));
			inPage.boxes = measure(container);
			if (scroller.scrollTop < old.top) inPage.clamped.set(scroller, old);
		} else inPage.shift += (top - old.top) / scale;
	}
	return inPage;
}
export { measureInPage };
