const require_state = require("../../core/state.js");
const require_animations = require("../../core/animations.js");
const require_parts = require("../../core/parts.js");
// src/runtime/parts/lists/catch-up.ts
/** The animations of the transitions in a list. The query is slow on a busy page, so its callers first see if they need it. */
function animationsIn(container) {
	return container.getAnimations({ subtree: true }).filter(({ animationName }) => animationName?.startsWith("xyz-"));
}
function expansionsIn(container) {
	return [...(require_parts.parts.get("expand")?.engine)?.expandingNow ?? []].some((element) => container.contains(element)) ? animationsIn(container).filter(require_animations.axisOf) : [];
}
var hasProgress = (element) => require_state.lifeOf(element).playing?.isFresh === false;
/** Inserting an element restarts its CSS animations. This winds those in `moved` rows on to where they had got. */
function catchUp(container, moved) {
	if (![...container.children].some((row) => moved.has(row) && hasProgress(row))) return;
	for (const animation of animationsIn(container)) {
		const owner = animation.effect.target.closest(require_state.ACTIVE);
		const playing = owner && moved.has(owner) && hasProgress(owner) && require_state.lifeOf(owner).playing;
		if (playing && !animation.currentTime) animation.currentTime = performance.now() - playing.startTime;
	}
}
exports.catchUp = catchUp;
exports.expansionsIn = expansionsIn;
