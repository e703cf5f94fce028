const require_check_parts = require("../dev/check-parts.js");
const require_platform = require("../dom/platform.js");
const require_attributes = require("../dom/attributes.js");
const require_values = require("../dom/values.js");
const require_animations = require("./animations.js");
const require_batch = require("./batch.js");
const require_expand = require("./expand.js");
const require_phrase = require("./phrase.js");
const require_sibling_index = require("./sibling-index.js");
const require_turn_around = require("./turn-around.js");
const require_watch = require("./watch.js");
// src/runtime/play/transition.ts
/**
* Plays a mode on elements. Resolves to true when finished, or to false when a later call took any of them over.
*
* An element that is already playing turns around: its progress is noted, it is taken from its old transition, which
* therefore never hides it, and its new animations are wound on to the same pose.
*/
var transition = (elements, mode, options) => new Promise((resolve) => {
	const batch = require_batch.createBatch(elements, mode, options, resolve);
	if (require_platform.canAnimate()) start(batch);
	else skip(batch);
});
function start(batch) {
	const progress = require_turn_around.noteProgress(batch);
	const attribute = attributeToOverride(batch);
	require_batch.takeOver(batch);
	applyMode(batch, attribute);
	require_sibling_index.countSiblings(batch);
	batch.options.prepare?.(batch);
	const { pace } = batch.options;
	if (pace && progress.size === 0) pace.read(batch, (animations) => follow(batch, animations));
	else follow(batch, require_animations.animationsOf(batch.parts), progress);
	require_batch.announce("xyz:start", batch.owned.keys(), batch.mode);
}
/** The steps that need the animations, which exist only once styles have been computed. */
function follow(batch, found, progress = /* @__PURE__ */ new Map()) {
	const parts = require_batch.partsLeftIn(batch);
	const animations = found.filter(({ effect }) => parts.has(effect.target));
	require_turn_around.turnAround(batch, animations, progress);
	require_expand.fitExpansions(batch, animations);
	require_watch.finishWhenDone(batch, animations);
	checkInDevelopment(batch);
}
/** Where nothing is drawn, only the events and the end state are left. */
function skip(batch) {
	require_batch.takeOver(batch);
	applyMode(batch, "");
	batch.options.prepare?.(batch);
	require_batch.announce("xyz:start", batch.owned.keys(), batch.mode);
	require_batch.finish(batch);
}
/** Where the phrase of the `xyz` option goes, if there is one. */
function attributeToOverride({ owned, options }) {
	const [first] = owned.keys();
	return first && require_values.isGiven(options.xyz) ? options.attribute ?? require_phrase.phraseAttributeOf(first) : "";
}
function clearMode(element) {
	element.classList.remove("xyz-in", "xyz-out", "xyz-appear");
	require_attributes.dropIfEmpty(element, "class");
}
function applyMode({ owned, mode, options }, attribute) {
	for (const [element, undos] of owned) {
		clearMode(element);
		element.classList.add(`xyz-${mode}`);
		undos.push(() => clearMode(element));
		if (attribute) undos.push(require_attributes.overrideAttribute(element, attribute, options.xyz));
	}
}
function checkInDevelopment(batch) {
	try {
		if (process.env.NODE_ENV !== "production") require_check_parts.checkParts(batch.parts.keys(), batch.mode);
	} catch {
		require_check_parts.checkParts(batch.parts.keys(), batch.mode);
	}
}
exports.transition = transition;
