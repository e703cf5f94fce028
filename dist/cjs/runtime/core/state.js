// src/runtime/core/state.ts
var lives = /* @__PURE__ */ new WeakMap();
function lifeOf(element) {
	if (!lives.has(element)) lives.set(element, {});
	return lives.get(element);
}
/** What an element is doing now. Of overlapping holds, that is the one that plays. */
function stateOf(element) {
	const { playing, queued, waiting } = lifeOf(element);
	if (playing) return playing.mode === "out" ? "leaving" : "entering";
	if (queued) return "queued";
	return waiting ? "waiting" : "resting";
}
/** Matches the elements that have the class of a mode, from a call or from the markup. */
var ACTIVE = ".xyz-in,.xyz-out,.xyz-appear";
var isPlaying = (element) => lifeOf(element).playing !== void 0;
/** The mode that the latest call asked of an element, whether it plays yet or not. */
function headingOf(element) {
	const { playing, queued } = lifeOf(element);
	return (queued ?? playing)?.mode;
}
/** The class that an element must keep for its transition to go on. */
function activeClassOf(element) {
	const { playing } = lifeOf(element);
	return playing && `xyz-${playing.mode}`;
}
var stopWaiting = (element) => lifeOf(element).waiting?.stop();
exports.ACTIVE = ACTIVE;
exports.activeClassOf = activeClassOf;
exports.headingOf = headingOf;
exports.isPlaying = isPlaying;
exports.lifeOf = lifeOf;
exports.stateOf = stateOf;
exports.stopWaiting = stopWaiting;
