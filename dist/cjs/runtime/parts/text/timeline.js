const require_listen = require("../../dom/listen.js");
const require_state = require("../../core/state.js");
const require_animations = require("../../core/animations.js");
const require_pieces = require("../../core/pieces.js");
// src/runtime/parts/text/timeline.ts
/** In ms. The pieces of a stagger end one by one, and are looked at this often. */
var CHECK_TIME = 100;
/** A class in the markup stays on for good, and Chromium cannot find text across boxes. */
function restAfterEntrance(element) {
	let stopWaiting;
	function waitFor(type, next) {
		stopWaiting?.();
		stopWaiting = require_listen.listen(element, type, next, { once: true });
	}
	function wake() {
		element.removeAttribute(require_pieces.RESTED);
		waitFor("animationend", checkSoon);
	}
	function checkSoon() {
		const timer = setTimeout(restIfDone, CHECK_TIME);
		stopWaiting?.();
		stopWaiting = () => clearTimeout(timer);
	}
	function restIfDone() {
		const animations = require_state.isPlaying(element) ? [] : element.getAnimations({ subtree: true });
		const isDone = ({ playState, animationName }) => playState === "finished" && !animationName?.startsWith("xyz-out");
		if (element.toggleAttribute(require_pieces.RESTED, animations.length > 0 && animations.every(isDone))) waitFor("animationstart", wake);
		else wake();
	}
	wake();
	if (element.closest(".xyz-in,.xyz-appear")) checkSoon();
	const stopListening = require_listen.listen(element, "xyz:start", wake);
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
	const pieces = new Set(require_pieces.piecesOrSelf(element));
	return require_animations.animationsOf(pieces, "xyz-").filter(({ timeline }) => timeline === document.timeline);
}
/** New pieces would start from the beginning. This winds them on to where those before them had got. */
function resume(element) {
	const owner = element.closest(require_state.ACTIVE);
	const animations = owner ? timedAnimationsOf(element) : [];
	const since = firstSplit.get(element);
	if (since === void 0 || document.readyState === "loading") {
		firstSplit.set(element, Number(animations[0]?.startTime ?? performance.now()));
		return;
	}
	if (!owner) return;
	const elapsed = performance.now() - (require_state.lifeOf(owner).playing?.startTime ?? since);
	for (const animation of animations) animation.currentTime = Math.max(Number(animation.currentTime), elapsed);
}
exports.forgetSplit = forgetSplit;
exports.restAfterEntrance = restAfterEntrance;
exports.resume = resume;
