import { ACTIVE, lifeOf } from "../../core/state.js";
import { axisOf } from "../../core/animations.js";
import { parts } from "../../core/parts.js";
// src/runtime/parts/lists/catch-up.ts
/** The animations of the transitions in a list. The query is slow on a busy page, so its callers first see if they need it. */
function animationsIn(container) {
	return container.getAnimations({ subtree: true }).filter(({ animationName }) => animationName?.startsWith("xyz-"));
}
function expansionsIn(container) {
	return [...(parts.get("expand")?.engine)?.expandingNow ?? []].some((element) => container.contains(element)) ? animationsIn(container).filter(axisOf) : [];
}
var hasProgress = (element) => lifeOf(element).playing?.isFresh === false;
/** Inserting an element restarts its CSS animations. This winds those in `moved` rows on to where they had got. */
function catchUp(container, moved) {
	if (![...container.children].some((row) => moved.has(row) && hasProgress(row))) return;
	for (const animation of animationsIn(container)) {
		const owner = animation.effect.target.closest(ACTIVE);
		const playing = owner && moved.has(owner) && hasProgress(owner) && lifeOf(owner).playing;
		if (playing && !animation.currentTime) animation.currentTime = performance.now() - playing.startTime;
	}
}
export { catchUp, expansionsIn };
