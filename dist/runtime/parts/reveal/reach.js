import { ancestorsOf } from "../../dom/ancestors.js";
import { styleOf } from "../../dom/style.js";
// src/runtime/parts/reveal/reach.ts
/** Multiplies each negative length of a margin. */
var scaleInsets = (margin, factor) => margin.replace(/-[\d.]+/g, (inset) => String(Number(inset) * factor));
/** The least share of an element that must be in view. */
var shareOf = ({ threshold = 0 }) => Math.min(...[threshold].flat());
/** The box of an element at both ends of all scrolling: `left` and `top` are the least, `right` and `bottom` the most. */
function rangeOf(element) {
	let { top, right, bottom, left } = element.getBoundingClientRect();
	let inner = element;
	for (const scroller of ancestorsOf(element)) {
		if (styleOf(inner).position === "fixed") break;
		inner = scroller;
		const { overflow, direction } = styleOf(scroller);
		if (scroller !== document.scrollingElement && !/auto|scroll/.test(overflow)) continue;
		const { scrollTop, scrollLeft } = scroller;
		const across = scroller.scrollWidth - scroller.clientWidth;
		const down = scroller.scrollHeight - scroller.clientHeight;
		const toLeft = scrollLeft < 0 || direction === "rtl" ? across + scrollLeft : scrollLeft;
		const toTop = scrollTop < 0 ? down + scrollTop : scrollTop;
		left -= across - toLeft;
		right += toLeft;
		top -= down - toTop;
		bottom += toTop;
	}
	return {
		top,
		right,
		bottom,
		left
	};
}
/** Whether scrolling could ever bring enough of an element inside the margin. */
function canReach(element, options) {
	const { root, rootMargin = "" } = options;
	const { clientWidth, clientHeight } = document.scrollingElement;
	const view = root instanceof Element ? root.getBoundingClientRect() : new DOMRect(0, 0, clientWidth, clientHeight);
	const box = element.getBoundingClientRect();
	const range = rangeOf(element);
	const [top = "", right = top, bottom = top, left = right] = rootMargin.trim().split(/\s+/);
	/** `depth` is how far the element can get in from one edge of the view. */
	function clears(depth, margin, size) {
		const inset = -parseFloat(margin) * (margin.endsWith("%") ? view[size] / 100 : 1);
		return inset <= 0 || depth >= inset + box[size] * shareOf(options) + 1;
	}
	return clears(range.bottom - view.top, top, "height") && clears(view.right - range.left, right, "width") && clears(view.bottom - range.top, bottom, "height") && clears(range.right - view.left, left, "width");
}
export { canReach, scaleInsets, shareOf };
