const require_platform = require("../dom/platform.js");
const require_values = require("../dom/values.js");
const require_animations = require("./animations.js");
const require_batch = require("./batch.js");
const require_parts = require("./parts.js");
const require_phrase = require("./phrase.js");
const require_start = require("./start.js");
const require_turn_around = require("./turn-around.js");
// src/runtime/core/transition.ts
/**
* Plays a mode on elements. Resolves to true when finished, or to false when a later call took any of them over.
*
* An element that is already playing turns around: its progress is noted, it is taken from its old transition, which
* therefore never hides it, and its new animations are wound on to the same pose.
*/
var transition = (elements, mode, options) => new Promise((resolve) => {
	const batch = require_batch.createBatch(elements, mode, options, resolve);
	if (require_platform.canAnimate()) start(batch, elements);
	else require_start.applyMode(batch);
	require_batch.announce("xyz:start", batch.owned.keys(), mode);
	if (!require_platform.canAnimate()) require_batch.finish(batch);
});
/** Reading, writing and reading again are kept apart, so that styles are computed once for all the elements. */
function start(batch, elements) {
	require_parts.parts.forEach((part) => part.onMeasure?.(elements));
	const progress = require_turn_around.noteProgress(batch);
	const [first] = elements;
	require_start.applyMode(batch, first && require_values.isGiven(batch.options.xyz) ? require_phrase.phraseAttributeOf(first) : "");
	const animations = require_animations.animationsOf(batch.movers);
	require_turn_around.turnAround(batch, animations, progress);
	require_start.follow(batch, animations);
}
exports.transition = transition;
