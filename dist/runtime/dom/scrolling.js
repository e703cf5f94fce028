// src/runtime/dom/scrolling.ts
var scrollOf = ({ scrollLeft, scrollTop }) => ({
	left: scrollLeft,
	top: scrollTop
});
function scrollTo(element, scroll) {
	const { left, top } = scrollOf(element);
	if (left !== scroll.left || top !== scroll.top) element.scrollTo({
		...scroll,
		behavior: "instant"
	});
}
var restoreScrolls = (scrolls) => scrolls.forEach((scroll, element) => scrollTo(element, scroll));
/** The positions of an element and of all around it. */
function scrollsAround(element) {
	const scrolls = /* @__PURE__ */ new Map();
	let around = element;
	while (around) {
		scrolls.set(around, scrollOf(around));
		around = around.parentElement ?? around.getRootNode().host;
	}
	return scrolls;
}
/** Taking an element out of the document resets the positions in it. The result sets them again. */
function noteScrollsIn(elements) {
	const all = elements.flatMap((element) => [element, ...element.querySelectorAll("*")]);
	const scrolls = new Map(all.map((element) => [element, scrollOf(element)]));
	return () => restoreScrolls(scrolls);
}
export { noteScrollsIn, restoreScrolls, scrollOf, scrollsAround };
