import { longestOf, remainingOf, timingOf } from "../../core/animations.js";
import { styleOf } from "../../dom/style.js";
import { SEQUENCE, sequencesAround, stepsIn } from "./steps.js";
// src/runtime/parts/sequence/schedule.ts
/** A share of the step before, or a time after its start. */
var OVERLAP = /^(\d*\.?\d+)(%|ms|s)$/;
/** Each animation is given its turn once. */
var scheduled = /* @__PURE__ */ new WeakSet();
/** Negative for one that has started. */
var startOf = (animation) => timingOf(animation).delay - Number(animation.currentTime);
function postpone(animations, time) {
	for (const animation of animations) if (time > 0 && !scheduled.has(animation)) animation.effect.updateTiming({ delay: timingOf(animation).delay + time });
}
function turnAfter(step, container) {
	const [, amount = 100, unit = "%"] = OVERLAP.exec(container.getAttribute(SEQUENCE).trim()) ?? [];
	const start = Math.min(...step.map(startOf));
	if (unit === "%") return start + (remainingOf(step) - start) * Number(amount) / 100;
	const motion = styleOf(container).getPropertyValue("--xyz-motion") || 1;
	return start + Number(amount) * (unit === "s" ? 1e3 : 1) * Number(motion);
}
function arrange(container, animations, hasBegun) {
	const own = animations.filter(({ effect }) => effect.target === container);
	const steps = stepsIn(container, animations.filter((each) => !own.includes(each)));
	const isExit = animations.every(({ animationName }) => !/^xyz-(in|appear)/.test(animationName));
	let turn = 0;
	for (const step of isExit ? steps.reverse() : steps) {
		if (!step.some(hasBegun)) postpone(step, turn);
		if (remainingOf(step) > 0) turn = turnAfter(step, container);
	}
	if (isExit && !own.some(hasBegun)) postpone(own, remainingOf(steps.flat()) - remainingOf(own));
}
/** What is hidden, takes no time or follows the scroll position is no step. */
var takesTime = (animation) => animation.animationName?.startsWith("xyz-") && animation.timeline === document.timeline && longestOf([animation]) > 0 && styleOf(animation.effect.target).visibility === "visible";
var needsTurn = (animation) => !scheduled.has(animation) && takesTime(animation);
/** Puts those of the animations that are in a sequence in order. `areNew` says that none has been seen to move yet. */
function schedule(all, areNew = false) {
	const timed = all.filter((animation) => sequencesAround(animation.effect.target).length > 0 && takesTime(animation));
	const containers = new Set(timed.flatMap(({ effect }) => sequencesAround(effect.target).reverse()));
	for (const animation of timed) if (areNew && !scheduled.has(animation)) animation.currentTime = 0;
	const hasBegun = (animation) => !areNew && startOf(animation) < 0;
	for (const container of [...containers].reverse()) arrange(container, timed.filter(({ effect }) => container.contains(effect.target)), hasBegun);
	for (const animation of timed) scheduled.add(animation);
}
export { OVERLAP, needsTurn, schedule };
