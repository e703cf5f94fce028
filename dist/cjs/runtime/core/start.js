const require_check_movers = require("../dev/check-movers.js");
const require_attributes = require("../dom/attributes.js");
const require_batch = require("./batch.js");
const require_parts = require("./parts.js");
const require_sibling_index = require("./sibling-index.js");
const require_watch = require("./watch.js");
// src/runtime/core/start.ts
function clearMode(element) {
	element.classList.remove("xyz-in", "xyz-out", "xyz-appear");
	require_attributes.dropIfEmpty(element, "class");
}
/** Writes the classes and styles. `attribute` is where the phrase of the `xyz` option goes, if there is one. */
function applyMode(batch, attribute) {
	const { owned, mode, options } = batch;
	require_batch.takeOver(batch);
	for (const [element, undos] of owned) {
		clearMode(element);
		element.classList.add(`xyz-${mode}`);
		undos.push(() => clearMode(element));
		if (attribute) undos.push(require_attributes.overrideAttribute(element, attribute, options.xyz));
	}
	require_sibling_index.countSiblings(batch);
	options.prepare?.(batch);
}
/** Takes the animations, which exist only once styles have been computed, and ends the transition with them. */
function follow(batch, animations) {
	require_parts.parts.forEach((part) => part.onAnimations?.(batch, animations));
	require_watch.finishWhenDone(batch, animations);
	try {
		if (process.env.NODE_ENV !== "production") require_check_movers.checkMovers(batch.movers.keys(), batch.mode);
	} catch {
		require_check_movers.checkMovers(batch.movers.keys(), batch.mode);
	}
}
exports.applyMode = applyMode;
exports.follow = follow;
