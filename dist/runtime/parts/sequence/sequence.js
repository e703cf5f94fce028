import { parts } from "../../core/parts.js";
import { badArgument, report } from "../../dom/errors.js";
import { canAnimate } from "../../dom/platform.js";
import { listen } from "../../dom/listen.js";
import { overrideAttribute } from "../../dom/attributes.js";
import { shared } from "../../dom/shared.js";
import { toElements } from "../../dom/target.js";
import { undoAll } from "../../dom/undo.js";
import { OVERLAP, needsTurn, schedule } from "./schedule.js";
import { SEQUENCE, sequencesAround } from "./steps.js";
// src/runtime/parts/sequence/sequence.ts
var EXPECTED = "a share such as \"60%\", or a time such as \"150ms\"";
var follow = /* @__PURE__ */ shared((container) => {
	if (!canAnimate()) return () => {};
	let frame = 0;
	function catchUp(areNew) {
		const outermost = sequencesAround(container).at(-1) ?? container;
		const animationsNow = () => outermost.getAnimations({ subtree: true });
		if (!animationsNow().some(needsTurn)) return;
		parts.forEach((part) => part.onMeasure?.([outermost]));
		schedule(animationsNow(), areNew);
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
	return listen(container, "animationstart", onStart);
});
function wireSequence(container, value) {
	if (!/^(true)?$/.test(value) && !OVERLAP.test(value.trim())) report(badArgument(SEQUENCE, value, EXPECTED));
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
	const containers = toElements(container, "container");
	const { next = "100%", ...others } = Object(options);
	const value = typeof next === "number" ? `${next}ms` : next;
	if (!OVERLAP.test(value) || Object.keys(others).length > 0) throw badArgument("options", options, `{ next } with ${EXPECTED}`);
	const undos = containers.flatMap((element) => [overrideAttribute(element, SEQUENCE, value), follow(element)]);
	return () => undoAll(undos);
}
export { sequence, wireSequence };
