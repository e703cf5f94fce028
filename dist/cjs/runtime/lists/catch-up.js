const require_state = require("../play/state.js");
// src/runtime/lists/catch-up.ts
/** The animations of the transitions in a list. */
function animationsIn(container) {
	if (![...container.children].some(require_state.isPlaying)) return [];
	return container.getAnimations({ subtree: true }).filter(({ animationName }) => animationName?.startsWith("xyz-"));
}
/** Inserting an element restarts its CSS animations. This winds those in `moved` rows on to where they had got. */
function catchUp(container, moved) {
	if (![...container.children].some((row) => moved.has(row) && require_state.isPlaying(row))) return;
	for (const animation of animationsIn(container)) {
		const owner = animation.effect.target.closest(".xyz-in,.xyz-out,.xyz-appear");
		const playing = owner && moved.has(owner) && require_state.lifeOf(owner).playing;
		if (playing && !animation.currentTime) animation.currentTime = performance.now() - playing.startTime;
	}
}
exports.animationsIn = animationsIn;
exports.catchUp = catchUp;
