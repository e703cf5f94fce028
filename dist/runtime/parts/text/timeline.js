import { listen } from "../../dom/listen.js";
import { ACTIVE, isPlaying, lifeOf } from "../../core/state.js";
import { animationsOf } from "../../core/animations.js";
import { RESTED, piecesOrSelf } from "../../core/pieces.js";
// src/runtime/parts/text/timeline.ts
/** In ms. The pieces of a stagger end one by one, and are looked at this often. */
var CHECK_TIME = 100;
/** A class in the markup stays on for good, and Chromium cannot find text across boxes. */
function restAfterEntrance(element) {
	let stopWaiting;
	function waitFor(type, next) {
		stopWaiting?.();
		stopWaiting = listen(element, type, next, { once: true });
	}
	function wake() {
		element.removeAttribute(RESTED);
		waitFor("animationend", checkSoon);
	}
	function checkSoon() {
		const timer = setTimeout(restIfDone, CHECK_TIME);
		stopWaiting?.();
		stopWaiting = () => clearTimeout(timer);
	}
	function restIfDone() {
		const animations = isPlaying(element) ? [] : element.getAnimations({ subtree: true });
		const isDone = ({ playState, animationName }) => playState === "finished" && !animationName?.startsWith("xyz-out");
		if (element.toggleAttribute(RESTED, animations.length > 0 && animations.every(isDone))) waitFor("animationstart", wake);
		else wake();
	}
	wake();
	if (element.closest(".xyz-in,.xyz-appear")) checkSoon();
	const stopListening = listen(element, "xyz:start", wake);
	return () => {
		wake();
		stopWaiting();
		stopListening();
	};
}
/** By `performance.now()`. For a class in the markup, that is about when it began to play. */
var firstSplit = /* @__PURE__ */ new WeakMap();
function forgetSplit(element) {
	firstSplit.delete(element);
}
function timedAnimationsOf(element) {
	const pieces = new Set(piecesOrSelf(element));
	return animationsOf(pieces, "xyz-").filter(({ timeline }) => timeline === document.timeline);
}
/** New pieces would start from the beginning. This winds them on to where those before them had got. */
function resume(element) {
	const owner = element.closest(ACTIVE);
	const animations = owner ? timedAnimationsOf(element) : [];
	const since = firstSplit.get(element);
	if (since === void 0 || document.readyState === "loading") {
		firstSplit.set(element, Number(animations[0]?.startTime ?? performance.now()));
		return;
	}
	if (!owner) return;
	const elapsed = performance.now() - (lifeOf(owner).playing?.startTime ?? since);
	for (const animation of animations) animation.currentTime = Math.max(Number(animation.currentTime), elapsed);
}
export { forgetSplit, restAfterEntrance, resume };
