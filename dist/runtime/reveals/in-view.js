import { afterLayout } from "../dom/after-layout.js";
import { canAnimate } from "../dom/platform.js";
import { groupBy } from "../dom/values.js";
import { listen } from "../dom/listen.js";
import { shared } from "../dom/shared.js";
import { undoAll } from "../dom/undo.js";
import { lifeOf } from "../play/state.js";
import { phraseAttributeOf } from "../play/phrase.js";
import { isLandedIn, noteAnchors } from "./landing.js";
import { oncePerOptions } from "./once-per-options.js";
import { watchReach } from "./reach.js";
import { withoutSidewaysScroll } from "./sideways.js";
// src/runtime/reveals/in-view.ts
/** The stylesheet makes an element with this attribute transparent. */
var WAITING = "data-xyz-waiting";
/** An observer may report a share that is a rounding error below the threshold that it has just crossed. */
var NEARLY = .99;
var stopWaiting = (element) => lifeOf(element).waiting?.stop();
/** Takes the attribute off all that waits, which goes on waiting. */
function unmarkWaiting(root) {
	const marked = [...root.querySelectorAll(`[${WAITING}]`)];
	for (const element of marked) element.removeAttribute(WAITING);
	return () => {
		for (const element of marked) if (lifeOf(element).waiting) element.setAttribute(WAITING, "");
	};
}
var nextFrame = () => new Promise(requestAnimationFrame);
/** Elements that share a callback are handed to it together. */
function show(elements, attribute) {
	const batches = groupBy(new Set(elements), (element) => lifeOf(element).waiting?.show);
	elements.forEach(stopWaiting);
	return Promise.all([...batches].map(([show, batch]) => show?.(batch, attribute)));
}
/** Reads now, and writes at `moment`, if one is given. */
function arrive(elements, moment) {
	if (elements.length === 0) return;
	const attribute = phraseAttributeOf(elements[0]);
	const holdAnchors = noteAnchors(elements);
	withoutSidewaysScroll(elements, async (clipIfNeeded) => {
		if (moment) await moment;
		const playing = show(elements, attribute);
		holdAnchors();
		clipIfNeeded();
		return playing;
	});
}
var stranded = [];
/** Those that are found in one go then stagger together. */
function arriveSoon(element) {
	stranded.push(element);
	queueMicrotask(() => arrive(stranded.splice(0), nextFrame()));
}
var followHash = /* @__PURE__ */ shared(() => listen(window, "hashchange", () => arrive([...document.querySelectorAll(`[${WAITING}]`)].filter(isLandedIn))));
function isInView(entry, share) {
	const { boundingClientRect: box, rootBounds: view } = entry;
	const isTooLarge = !view || view.height < box.height * share || view.width < box.width * share;
	return entry.isIntersecting && (isTooLarge || entry.intersectionRatio >= share * NEARLY);
}
var observerFor = /* @__PURE__ */ oncePerOptions(({ threshold = 0, ...options }) => {
	const share = Math.min(...[threshold].flat());
	const onChange = (entries) => {
		const elements = entries.filter((entry) => isInView(entry, share) || isLandedIn(entry.target)).map(({ target }) => target);
		if (elements.length > 0) afterLayout(() => arrive(elements, nextFrame()));
	};
	return new IntersectionObserver(onChange, {
		...options,
		threshold: [0, share]
	});
});
/** Hides an element until it is in view, or focus or a hash lands in it. `stopWaiting` shows it without `show`. */
function waitForView(element, options, show) {
	if (!canAnimate()) {
		show([element]);
		return;
	}
	const observer = observerFor(options);
	const life = lifeOf(element);
	stopWaiting(element);
	const undos = [listen(element, "focusin", () => arrive([element])), followHash(window)];
	if (options.rootMargin?.includes("-")) undos.push(watchReach(element, options, () => arriveSoon(element)));
	element.setAttribute(WAITING, "");
	observer.observe(element);
	life.waiting = {
		show,
		stop() {
			life.waiting = void 0;
			observer.unobserve(element);
			element.removeAttribute(WAITING);
			undoAll(undos);
		}
	};
}
export { isInView, stopWaiting, unmarkWaiting, waitForView };
