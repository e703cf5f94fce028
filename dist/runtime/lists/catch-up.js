import { animationsOf } from "../play/animations.js";
import { isPlaying, lifeOf } from "../play/state.js";
// src/runtime/lists/catch-up.ts
/** Inserting an element restarts its CSS animations. This winds them on to where its transition had got. */
function catchUp(elements) {
	for (const animation of animationsOf(new Set(elements.filter(isPlaying)))) animation.currentTime = performance.now() - lifeOf(animation.effect.target).playing.startTime;
}
export { catchUp };
