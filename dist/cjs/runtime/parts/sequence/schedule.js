const require_animations = require("../../core/animations.js");
const require_style = require("../../dom/style.js");
const require_steps = require("./steps.js");
// src/runtime/parts/sequence/schedule.ts
/** A share of the step before, or a time after its start. */
var OVERLAP = /^(\d*\.?\d+)(%|ms|s)$/;
/** Each animation is given its turn once. */
var scheduled = /* @__PURE__ */ new WeakSet();
/** Negative for one that has started. */
var startOf = (animation) => require_animations.timingOf(animation).delay - Number(animation.currentTime);
function postpone(animations, time) {
	for (const animation of animations) if (time > 0 && !scheduled.has(animation)) animation.effect.updateTiming({ delay: require_animations.timingOf(animation).delay + time });
}
function turnAfter(step, container) {
	const [, amount = 100, unit = "%"] = OVERLAP.exec(container.getAttribute(require_steps.SEQUENCE).trim()) ?? [];
	const start = Math.min(...step.map(startOf));
	if (unit === "%") return start + (require_animations.remainingOf(step) - start) * Number(amount) / 100;
	const motion = require_style.styleOf(container).getPropertyValue("--xyz-motion") || 1;
	return start + Number(amount) * (unit === "s" ? 1e3 : 1) * Number(motion);
}
function arrange(container, animations, hasBegun) {
	const own = animations.filter(({ effect }) => effect.target === container);
	const steps = require_steps.stepsIn(container, animations.filter((each) => !own.includes(each)));
	const isExit = animations.every(({ animationName }) => !/^xyz-(in|appear)/.test(animationName));
	let turn = 0;
	for (const step of isExit ? steps.reverse() : steps) {
		if (!step.some(hasBegun)) postpone(step, turn);
		if (require_animations.remainingOf(step) > 0) turn = turnAfter(step, container);
	}
	if (isExit && !own.some(hasBegun)) postpone(own, require_animations.remainingOf(steps.flat()) - require_animations.remainingOf(own));
}
/** What is hidden, takes no time or follows the scroll position is no step. */
var takesTime = (animation) => animation.animationName?.startsWith("xyz-") && animation.timeline === document.timeline && require_animations.longestOf([animation]) > 0 && require_style.styleOf(animation.effect.target).visibility === "visible";
var needsTurn = (animation) => !scheduled.has(animation) && takesTime(animation);
/** Puts those of the animations that are in a sequence in order. `areNew` says that none has been seen to move yet. */
function schedule(all, areNew = false) {
	const timed = all.filter((animation) => require_steps.sequencesAround(animation.effect.target).length > 0 && takesTime(animation));
	const containers = new Set(timed.flatMap(({ effect }) => require_steps.sequencesAround(effect.target).reverse()));
	for (const animation of timed) if (areNew && !scheduled.has(animation)) animation.currentTime = 0;
	const hasBegun = (animation) => !areNew && startOf(animation) < 0;
	for (const container of [...containers].reverse()) arrange(container, timed.filter(({ effect }) => container.contains(effect.target)), hasBegun);
	for (const animation of timed) scheduled.add(animation);
}
exports.OVERLAP = OVERLAP;
exports.needsTurn = needsTurn;
exports.schedule = schedule;
