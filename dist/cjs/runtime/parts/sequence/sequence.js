const require_parts = require("../../core/parts.js");
const require_errors = require("../../dom/errors.js");
const require_platform = require("../../dom/platform.js");
const require_listen = require("../../dom/listen.js");
const require_attributes = require("../../dom/attributes.js");
const require_shared = require("../../dom/shared.js");
const require_target = require("../../dom/target.js");
const require_undo = require("../../dom/undo.js");
const require_schedule = require("./schedule.js");
const require_steps = require("./steps.js");
// src/runtime/parts/sequence/sequence.ts
var EXPECTED = "a share such as \"60%\", or a time such as \"150ms\"";
var follow = /* @__PURE__ */ require_shared.shared((container) => {
	if (!require_platform.canAnimate()) return () => {};
	let frame = 0;
	function catchUp(areNew) {
		const outermost = require_steps.sequencesAround(container).at(-1) ?? container;
		const animationsNow = () => outermost.getAnimations({ subtree: true });
		if (!animationsNow().some(require_schedule.needsTurn)) return;
		require_parts.parts.forEach((part) => part.onMeasure?.([outermost]));
		require_schedule.schedule(animationsNow(), areNew);
	}
	/** The event comes before the frame in which they would first be seen to move. One look serves all of a frame. */
	function onStart() {
		if (frame) return;
		catchUp(true);
		frame = requestAnimationFrame(() => {
			frame = 0;
		});
	}
	queueMicrotask(() => catchUp(false));
	return require_listen.listen(container, "animationstart", onStart);
});
function wireSequence(container, value) {
	if (!/^(true)?$/.test(value) && !require_schedule.OVERLAP.test(value.trim())) require_errors.report(require_errors.badArgument(require_steps.SEQUENCE, value, EXPECTED));
	return follow(container);
}
/**
* Makes the descendants that animate play one after another. It returns a function that undoes that.
*
* @example
* sequence('#hero', { next: '60%' });
* await enter('#hero');
*/
function sequence(container, options = {}) {
	const containers = require_target.toElements(container, "container");
	const { next = "100%", ...others } = Object(options);
	const value = typeof next === "number" ? `${next}ms` : next;
	if (!require_schedule.OVERLAP.test(value) || Object.keys(others).length > 0) throw require_errors.badArgument("options", options, `{ next } with ${EXPECTED}`);
	const undos = containers.flatMap((element) => [require_attributes.overrideAttribute(element, require_steps.SEQUENCE, value), follow(element)]);
	return () => require_undo.undoAll(undos);
}
exports.sequence = sequence;
exports.wireSequence = wireSequence;
