import { styleOf } from "../../dom/style.js";
// src/runtime/parts/shared/surroundings.ts
var scrollOf = ({ scrollLeft, scrollTop, scrollWidth, scrollHeight }) => ({
	scrollLeft,
	scrollTop,
	scrollWidth,
	scrollHeight
});
/** Returns a function that reads layers, each only once. It is good for one moment. */
function createLayerReader() {
	const layers = /* @__PURE__ */ new Map();
	return function readLayer(element) {
		if (!layers.has(element)) {
			const parent = element.parentElement ?? element.parentNode.host;
			const outer = parent && readLayer(parent);
			const { position, overflow, animationName } = styleOf(element);
			const clips = overflow !== "visible" && element.firstChild !== null && !element.matches("html,body");
			layers.set(element, {
				element,
				outer,
				scroll: clips || element === document.scrollingElement ? scrollOf(element) : void 0,
				pinnedAt: position === "sticky" ? element.getBoundingClientRect() : void 0,
				isFixed: position === "fixed",
				clips,
				isLeaving: animationName.startsWith("xyz-out") || Boolean(outer?.isLeaving)
			});
		}
		return layers.get(element);
	};
}
/** The browser scrolls by itself to make up for content that comes or goes. That is part of the change, and was never drawn. */
var scrolledBy = (distance, mostByChange) => Math.abs(distance) <= mostByChange ? 0 : distance;
/**
* How far scrolling has moved an element since its layer was read, so that no scroll listener is needed.
* `moved` is the height of what the change has moved, in px.
*/
function scrolledSince({ element, outer, pinnedAt, isFixed }, moved) {
	if (isFixed || !outer) return {
		x: 0,
		y: 0
	};
	const shift = scrolledSince(outer, moved);
	if (outer.scroll) {
		const [then, now] = [outer.scroll, scrollOf(outer.element)];
		shift.x -= scrolledBy(now.scrollLeft - then.scrollLeft, Math.abs(now.scrollWidth - then.scrollWidth));
		shift.y -= scrolledBy(now.scrollTop - then.scrollTop, Math.abs(now.scrollHeight - then.scrollHeight) + moved);
	}
	if (!pinnedAt || !(shift.x || shift.y) || !element.checkVisibility()) return shift;
	const { x, y } = element.getBoundingClientRect();
	return {
		x: x - pinnedAt.x,
		y: y - pinnedAt.y
	};
}
/** The elements that cut an element off at their edges, innermost first. */
function clippersOf({ outer, isFixed }) {
	if (isFixed || !outer) return [];
	return [...outer.clips ? [outer.element] : [], ...clippersOf(outer)];
}
/** Whether anything around an element has been scrolled since its layer was read. `checked` spares asking twice. */
function hasScrolled({ outer }, checked) {
	if (!outer || checked.has(outer)) return false;
	checked.add(outer);
	const { scroll, element } = outer;
	const isMoved = scroll && (scroll.scrollTop !== element.scrollTop || scroll.scrollLeft !== element.scrollLeft);
	return Boolean(isMoved) || hasScrolled(outer, checked);
}
export { clippersOf, createLayerReader, hasScrolled, scrolledSince };
