import { lifeOf, stopWaiting } from "../../core/state.js";
import { parts } from "../../core/parts.js";
import { phraseAttributeOf } from "../../core/phrase.js";
import { afterLayout } from "../../dom/after-layout.js";
import { canAnimate } from "../../dom/platform.js";
import { groupBy } from "../../dom/values.js";
import { listen } from "../../dom/listen.js";
import { shared } from "../../dom/shared.js";
import { undoAll } from "../../dom/undo.js";
import { isLandedIn, noteAnchors } from "./landing.js";
import { oncePerOptions } from "./once-per-options.js";
import { soon } from "./pace.js";
import { canReach, scaleInsets, shareOf } from "./reach.js";
import { isHeld, isVeiled, watchVeils } from "./veils.js";
// src/runtime/parts/reveal/in-view.ts
/** The stylesheet makes an element with this attribute transparent. */
var WAITING = "data-xyz-waiting";
/** An observer may report a share that is a rounding error below the threshold that it has just crossed. */
var NEARLY = .99;
/** Takes the attribute off all that waits, which goes on waiting. */
function unmarkWaiting(root) {
	const marked = [...root.querySelectorAll(`[${WAITING}]`)];
	for (const element of marked) element.removeAttribute(WAITING);
	return () => {
		for (const element of marked) if (lifeOf(element).waiting) element.setAttribute(WAITING, "");
	};
}
/** An observer counts touching the edge as being in view. This share is one pixel of any element. */
var ONE_PIXEL = 1e-9;
var watches = /* @__PURE__ */ new WeakMap();
/** The waiting elements that are in sight, or that focus or a hash has landed in. */
var candidates = /* @__PURE__ */ new Set();
var isCheckAsked = false;
/** The page has just loaded, and the observers have not yet told what its last images have moved. */
var isSettling = false;
var stopWatchingVeils;
function isDue(element) {
	const { goal, isInsideMargin } = watches.get(element);
	if (isHeld(element)) return false;
	return isLandedIn(element) || !isVeiled(element) && (isInsideMargin || !canReach(element, goal));
}
/** Reads now, where that is free, and writes at the start of a frame. Elements that share a callback get it together. */
function arrive(elements) {
	const attribute = phraseAttributeOf(elements[0]);
	const holdAnchors = noteAnchors(elements);
	parts.forEach((part) => part.onMeasure?.(elements));
	soon(() => {
		const batches = groupBy(elements, (element) => lifeOf(element).waiting?.show);
		elements.forEach(stopWaiting);
		batches.forEach((batch, show) => show?.(batch, attribute));
		holdAnchors();
	});
}
function check() {
	isCheckAsked = false;
	if (isSettling) return;
	const due = [...candidates].filter(isDue);
	for (const element of due) candidates.delete(element);
	stopWatchingVeils?.();
	stopWatchingVeils = candidates.size > 0 ? watchVeils([...candidates], askForLaterCheck) : void 0;
	if (due.length > 0) arrive(due);
}
function askForCheck() {
	if (!isCheckAsked) afterLayout(check);
	isCheckAsked = true;
}
/** What unveils an element may also have moved it, which the observers tell only after the next frame. */
function askForLaterCheck(cause) {
	const isLoad = cause?.type === "load";
	isSettling ||= isLoad;
	requestAnimationFrame(() => requestAnimationFrame(() => {
		if (isLoad) isSettling = false;
		askForCheck();
	}));
}
function update(element, news) {
	const watch = watches.get(element);
	if (!watch) return;
	const { isInSight, isInsideMargin } = Object.assign(watch, news);
	if (isInSight || isInsideMargin || isLandedIn(element)) candidates.add(element);
	else if (!candidates.delete(element)) return;
	askForCheck();
}
var followLandings = /* @__PURE__ */ shared(() => {
	const stops = [listen(window, "focusin", (event) => event.composedPath().forEach((element) => update(element))), listen(window, "hashchange", () => document.querySelectorAll(`[${WAITING}]`).forEach((element) => update(element)))];
	return () => undoAll(stops);
});
function isInView(entry, share) {
	const { boundingClientRect: box, rootBounds: view, intersectionRatio } = entry;
	return intersectionRatio > (!view || view.height < box.height * share || view.width < box.width * share ? 0 : share * NEARLY);
}
/** With a negative margin, a second observer finds what is in sight but may never get inside the margin. */
var observersFor = /* @__PURE__ */ oncePerOptions((options) => {
	const { root, rootMargin = "0px" } = options;
	const observe = (key, margin, share) => new IntersectionObserver((entries) => entries.forEach((entry) => update(entry.target, { [key]: isInView(entry, share) })), {
		root,
		rootMargin: margin,
		threshold: [ONE_PIXEL, share]
	});
	const inside = observe("isInsideMargin", rootMargin, shareOf(options));
	return rootMargin.includes("-") ? [inside, observe("isInSight", scaleInsets(rootMargin, 0), 0)] : [inside];
});
/** Hides an element until it can be seen, or focus or a hash lands in it. `stopWaiting` shows it without `show`. */
function waitForView(element, options, show, goal = options) {
	if (!canAnimate()) {
		show([element]);
		return;
	}
	const observers = observersFor(options);
	const life = lifeOf(element);
	stopWaiting(element);
	const stopFollowing = followLandings(window);
	element.setAttribute(WAITING, "");
	watches.set(element, { goal });
	for (const observer of observers) observer.observe(element);
	life.waiting = {
		show,
		stop() {
			life.waiting = void 0;
			for (const observer of observers) observer.unobserve(element);
			element.removeAttribute(WAITING);
			watches.delete(element);
			if (candidates.delete(element)) askForCheck();
			stopFollowing();
		}
	};
}
export { ONE_PIXEL, isInView, unmarkWaiting, waitForView };
