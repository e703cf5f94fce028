const require_errors = require("../dom/errors.js");
const require_values = require("../dom/values.js");
const require_target = require("../dom/target.js");
const require_hurry = require("./hurry.js");
const require_options = require("./options.js");
const require_parts = require("./parts.js");
const require_state = require("./state.js");
const require_top_layer = require("./top-layer.js");
const require_transition = require("./transition.js");
const require_visibility = require("./visibility.js");
// src/runtime/core/calls.ts
function putAway(elements, { remove }) {
	for (const element of elements) {
		require_parts.parts.forEach((part) => part.onHide?.(element));
		require_top_layer.setOpen(element, false);
	}
	if (!remove) require_visibility.hide(elements.filter((element) => !require_top_layer.isDialogOrPopover(element)));
}
async function call(target, mode, given = {}) {
	const elements = require_target.toElements(target);
	const error = require_options.optionsError(given);
	const options = error ? {} : given;
	if (mode === "out" && require_hurry.exitsHeld) await require_hurry.exitsHeld;
	for (const element of elements) {
		require_state.lifeOf(element).queued = void 0;
		if (mode !== "out") {
			require_visibility.show(element);
			if (element.isConnected) require_top_layer.setOpen(element, true);
			require_parts.parts.forEach((part) => part.onShow?.(element, () => leave(element, options)));
		}
	}
	const onFinish = (finished) => {
		if (mode === "out") putAway(finished, options);
	};
	const isComplete = await require_transition.transition(elements, mode, {
		...options,
		onFinish
	});
	if (error) throw error;
	return isComplete;
}
/** Shows the target and plays `xyz-in`. Resolves to true when finished, or to false when a later call took over. */
var enter = (target, options) => call(target, "in", options);
/** Like `enter`, with `xyz-appear`. */
var appear = (target, options) => call(target, "appear", options);
/** Plays `xyz-out`, then hides the target, or detaches it with `remove`. Resolves like `enter`. */
var leave = (target, options) => call(target, "out", options);
/** Whether an element is hidden or on its way out. */
function isAway(element) {
	const heading = require_state.headingOf(element);
	return heading ? heading === "out" : require_visibility.isHidden(element);
}
/** Enters each element that is hidden or leaving, and leaves the others. `force` decides for all: true enters. */
async function toggle(target, force, options) {
	const elements = require_target.toElements(target);
	if (require_values.isGiven(force) && typeof force !== "boolean") throw require_errors.badArgument("force", force, "a boolean");
	const shouldEnter = (element) => force ?? isAway(element);
	const entering = elements.filter(shouldEnter);
	const leaving = elements.filter((element) => !shouldEnter(element));
	return (await Promise.all([enter(entering, options), leave(leaving, options)])).every(Boolean);
}
exports.appear = appear;
exports.enter = enter;
exports.isAway = isAway;
exports.leave = leave;
exports.toggle = toggle;
