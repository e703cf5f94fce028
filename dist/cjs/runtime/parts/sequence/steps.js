const require_values = require("../../dom/values.js");
const require_style = require("../../dom/style.js");
// src/runtime/parts/sequence/steps.ts
var SEQUENCE = "data-xyz-sequence";
/** JSX and Vue write "false" for an attribute whose condition is false. */
var hasFlag = (element, name) => (element.getAttribute(name) ?? "false") !== "false";
/** An element and all around it, innermost first. */
var lineOf = (element) => element ? [element, ...lineOf(element.parentElement)] : [];
var sequencesAround = (element) => element.closest(`[${SEQUENCE}]`) ? lineOf(element).filter((each) => hasFlag(each, SEQUENCE)) : [];
function isStaggered({ animationName, effect }) {
	const prefixes = ["--xyz-", `--xyz-${animationName.split("-")[1]}-`];
	const style = require_style.styleOf(effect.target);
	return prefixes.some((prefix) => style.getPropertyValue(`${prefix}stagger`) || style.getPropertyValue(`${prefix}stagger-rev`));
}
/** The pieces of split text play for their element, and a staggered row for its parent. */
function ownerOf(animation, container) {
	const { target } = animation.effect;
	const isRow = target.parentElement !== container && isStaggered(animation);
	return target.closest("[data-xyz-pieces]") ?? (isRow ? target.parentElement : target);
}
/** The animations of the descendants, step by step in document order. Steps that start together count as one. */
function stepsIn(container, animations) {
	const owners = new Set(animations.map((animation) => ownerOf(animation, container)));
	const isStep = (element) => owners.has(element) || hasFlag(element, SEQUENCE) || hasFlag(element, "data-xyz-with");
	const outermostStepOf = ({ effect: { target } }) => {
		const line = lineOf(target);
		return line.slice(0, line.indexOf(container)).findLast(isStep) ?? target;
	};
	const steps = [];
	for (const [element, own] of require_values.groupBy(animations, outermostStepOf)) if (steps.length > 0 && hasFlag(element, "data-xyz-with")) steps.at(-1).push(...own);
	else steps.push(own);
	return steps;
}
exports.SEQUENCE = SEQUENCE;
exports.sequencesAround = sequencesAround;
exports.stepsIn = stepsIn;
