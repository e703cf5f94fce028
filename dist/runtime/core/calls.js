import { badArgument } from "../dom/errors.js";
import { isGiven } from "../dom/values.js";
import { toElements } from "../dom/target.js";
import { exitsHeld } from "./hurry.js";
import { optionsError } from "./options.js";
import { parts } from "./parts.js";
import { headingOf, lifeOf } from "./state.js";
import { isDialogOrPopover, setOpen } from "./top-layer.js";
import { transition } from "./transition.js";
import { hide, isHidden, show } from "./visibility.js";
// src/runtime/core/calls.ts
function putAway(elements, { remove }) {
	for (const element of elements) {
		parts.forEach((part) => part.onHide?.(element));
		setOpen(element, false);
	}
	if (!remove) hide(elements.filter((element) => !isDialogOrPopover(element)));
}
async function call(target, mode, given = {}) {
	const elements = toElements(target);
	const error = optionsError(given);
	const options = error ? {} : given;
	if (mode === "out" && exitsHeld) await exitsHeld;
	for (const element of elements) {
		lifeOf(element).queued = void 0;
		if (mode !== "out") {
			show(element);
			if (element.isConnected) setOpen(element, true);
			parts.forEach((part) => part.onShow?.(element, () => leave(element, options)));
		}
	}
	const onFinish = (finished) => {
		if (mode === "out") putAway(finished, options);
	};
	const isComplete = await transition(elements, mode, {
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
	const heading = headingOf(element);
	return heading ? heading === "out" : isHidden(element);
}
/** Enters each element that is hidden or leaving, and leaves the others. `force` decides for all: true enters. */
async function toggle(target, force, options) {
	const elements = toElements(target);
	if (isGiven(force) && typeof force !== "boolean") throw badArgument("force", force, "a boolean");
	const shouldEnter = (element) => force ?? isAway(element);
	const entering = elements.filter(shouldEnter);
	const leaving = elements.filter((element) => !shouldEnter(element));
	return (await Promise.all([enter(entering, options), leave(leaving, options)])).every(Boolean);
}
export { appear, enter, isAway, leave, toggle };
