import { canAnimate } from "../dom/platform.js";
import { isGiven } from "../dom/values.js";
import { animationsOf } from "./animations.js";
import { announce, createBatch, finish } from "./batch.js";
import { parts } from "./parts.js";
import { phraseAttributeOf } from "./phrase.js";
import { applyMode, follow } from "./start.js";
import { noteProgress, turnAround } from "./turn-around.js";
// src/runtime/core/transition.ts
/**
* Plays a mode on elements. Resolves to true when finished, or to false when a later call took any of them over.
*
* An element that is already playing turns around: its progress is noted, it is taken from its old transition, which
* therefore never hides it, and its new animations are wound on to the same pose.
*/
var transition = (elements, mode, options) => new Promise((resolve) => {
	const batch = createBatch(elements, mode, options, resolve);
	if (canAnimate()) start(batch, elements);
	else applyMode(batch);
	announce("xyz:start", batch.owned.keys(), mode);
	if (!canAnimate()) finish(batch);
});
/** Reading, writing and reading again are kept apart, so that styles are computed once for all the elements. */
function start(batch, elements) {
	parts.forEach((part) => part.onMeasure?.(elements));
	const progress = noteProgress(batch);
	const [first] = elements;
	applyMode(batch, first && isGiven(batch.options.xyz) ? phraseAttributeOf(first) : "");
	const animations = animationsOf(batch.movers);
	turnAround(batch, animations, progress);
	follow(batch, animations);
}
export { transition };
