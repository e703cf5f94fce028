import { listen } from "./dom.js";
import { shared } from "./shared.js";
import { undoAll } from "./undo.js";
// src/runtime/in-view.ts
var WAITING = "data-xyz-waiting";
var waiting = /* @__PURE__ */ new WeakMap();
var made = /* @__PURE__ */ new WeakMap();
/** Makes one thing, such as an observer, for all who pass equal options. `kind` tells the things apart. */
function oncePerOptions(kind, { root, ...rest }, make) {
	const things = made.get(root ?? document) ?? {};
	made.set(root ?? document, things);
	return things[kind + JSON.stringify(rest)] ??= make();
}
var isLandedIn = (element) => element.matches(":focus-within,:target,:has(:target)");
var stopWaiting = (element) => waiting.get(element)?.[1]();
/** Elements that share a callback are handed to it together. */
function arrive(elements) {
	const batches = /* @__PURE__ */ new Map();
	for (const element of elements) {
		const show = waiting.get(element)?.[0];
		(batches.get(show) ?? batches.set(show, []).get(show)).push(element);
		stopWaiting(element);
	}
	for (const [show, batch] of batches) show?.(batch);
}
var followHash = /* @__PURE__ */ shared(() => listen(window, "hashchange", () => arrive([...document.querySelectorAll(`[${WAITING}]`)].filter(isLandedIn))));
function createObserver({ threshold = 0, ...options }) {
	const share = Math.min(...[threshold].flat());
	const isDue = ({ intersectionRatio, boundingClientRect: box, rootBounds: view }) => intersectionRatio >= share * .99 || !view || view.height < box.height * share || view.width < box.width * share;
	return new IntersectionObserver((entries) => arrive(entries.flatMap((entry) => entry.isIntersecting && isDue(entry) || isLandedIn(entry.target) ? entry.target : [])), {
		...options,
		threshold: [0, share]
	});
}
/** Hides an element until it is in view, or focus or a hash lands in it. `stopWaiting` shows it without `show`. */
function waitForView(element, options, show) {
	const observer = oncePerOptions("entrances", options, () => createObserver(options));
	stopWaiting(element);
	const undos = [listen(element, "focusin", () => arrive([element])), followHash(window)];
	element.setAttribute(WAITING, "");
	observer.observe(element);
	waiting.set(element, [show, () => {
		waiting.delete(element);
		observer.unobserve(element);
		element.removeAttribute(WAITING);
		undoAll(undos);
	}]);
}
export { isLandedIn, oncePerOptions, stopWaiting, waitForView };
