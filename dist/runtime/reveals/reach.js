import { listen } from "../dom/listen.js";
import { shared } from "../dom/shared.js";
import { styleOf } from "../dom/style.js";
import { undoAll } from "../dom/undo.js";
import { oncePerOptions } from "./once-per-options.js";
// src/runtime/reveals/reach.ts
/** Multiplies each negative length of a margin. */
var scaleInsets = (margin, factor) => margin.replace(/-[\d.]+/g, (inset) => String(Number(inset) * factor));
/** How far, in px, everything around an element can still be scrolled, backwards and forwards on one axis. */
function roomAround(element, isAcross) {
	const room = {
		before: 0,
		after: 0
	};
	const carrierOf = (inner) => styleOf(inner).position === "fixed" ? null : inner.parentElement;
	for (let scroller = carrierOf(element); scroller; scroller = carrierOf(scroller)) {
		const { overflow, direction } = styleOf(scroller);
		if (scroller !== document.scrollingElement && !/auto|scroll/.test(overflow)) continue;
		const range = isAcross ? scroller.scrollWidth - scroller.clientWidth : scroller.scrollHeight - scroller.clientHeight;
		const position = isAcross ? scroller.scrollLeft : scroller.scrollTop;
		const before = position < 0 || isAcross && direction === "rtl" ? range + position : position;
		room.before += before;
		room.after += range - before;
	}
	return room;
}
/** Whether scrolling could ever bring enough of an element inside the margin. */
function canReach(element, { root, rootMargin = "0px", threshold = 0 }) {
	const { clientWidth, clientHeight } = document.scrollingElement;
	const view = root instanceof Element ? root.getBoundingClientRect() : new DOMRect(0, 0, clientWidth, clientHeight);
	const box = element.getBoundingClientRect();
	const [top = "", right = top, bottom = top, left = right] = rootMargin.trim().split(/\s+/);
	function isOpen(start, size, ...margins) {
		const [first, last] = margins.map((margin) => parseFloat(margin) * (margin.endsWith("%") ? view[size] / 100 : 1));
		const { before, after } = roomAround(element, start === "x");
		const needed = box[size] * Math.min(...[threshold].flat()) + 1;
		const offset = box[start] - view[start];
		return offset + needed - after <= view[size] + last && offset + box[size] - needed + before >= -first;
	}
	return isOpen("y", "height", top, bottom) && isOpen("x", "width", left, right);
}
/** The elements that are in sight but still outside their margin, each with its check. */
var inSight = /* @__PURE__ */ new Map();
var checks = /* @__PURE__ */ new WeakMap();
/** A page that shrinks, or a window that grows, takes away room to scroll. */
var followSize = /* @__PURE__ */ shared(() => {
	const checkAll = () => [...inSight.values()].forEach((check) => check());
	const observer = new ResizeObserver(checkAll);
	observer.observe(document.body ?? document.documentElement);
	const undos = [() => observer.disconnect(), listen(window, "resize", checkAll)];
	return () => undoAll(undos);
});
var sightObserver = /* @__PURE__ */ oncePerOptions((options) => new IntersectionObserver((entries) => {
	for (const { target, isIntersecting } of entries) {
		const check = isIntersecting && checks.get(target);
		if (check) inSight.set(target, check);
		else inSight.delete(target);
	}
	for (const { target } of entries) inSight.get(target)?.();
}, options));
/** Calls `onStranded` when an element can be seen, and yet can never get inside its margin. */
function watchReach(element, options, onStranded) {
	const observer = sightObserver({ root: options.root });
	const stopFollowing = followSize(window);
	checks.set(element, () => {
		if (!canReach(element, options)) onStranded();
	});
	observer.observe(element);
	return () => {
		observer.unobserve(element);
		checks.delete(element);
		inSight.delete(element);
		stopFollowing();
	};
}
export { canReach, scaleInsets, watchReach };
