const require_style = require("./style.js");
// src/runtime/dom/margins.ts
var isInFlow = (element) => element.getClientRects().length > 0 && !/absolute|fixed/.test(require_style.styleOf(element).position);
/** Whether an element's margins can collapse with those beside it. */
var isInBlockFlow = (element) => element.parentElement !== null && isInFlow(element) && !/flex|grid/.test(require_style.styleOf(element.parentElement).display);
/** Whether the margins of an element's children can collapse with its own. */
function letsMarginsOut(element, side) {
	const { display, overflowY } = require_style.styleOf(element);
	const barrier = require_style.lengthIn(element, `padding-${side}`) + require_style.lengthIn(element, `border-${side}-width`);
	return /^(block|list-item)$/.test(display) && /visible|clip/.test(overflowY) && !barrier && isInBlockFlow(element);
}
/** Whether a child's margin collapses with its parent's. It goes by offsets, which ignore transforms. */
function escapes(child, side) {
	const parent = child.parentElement;
	const above = child.offsetTop - (child.offsetParent === parent ? 0 : parent.offsetTop);
	const distance = side === "top" ? above : parent.offsetHeight - above - child.offsetHeight;
	return Math.abs(distance) <= 1 && letsMarginsOut(parent, side);
}
/** The descendants whose margins lie outside an element, outermost first. */
function escapingFrom(element, side) {
	const children = [...element.children];
	const child = side === "top" ? children.find(isInFlow) : children.findLast(isInFlow);
	return child && escapes(child, side) ? [child, ...escapingFrom(child, side)] : [];
}
/** What the margins of some elements collapse to, in px. */
var collapsed = (elements, side) => Math.max(0, ...elements.map((element) => require_style.lengthIn(element, `margin-${side}`)));
/** An element's margin, with those that escape from it. */
var marginOf = (element, side) => collapsed([element, ...escapingFrom(element, side)], side) + Math.min(0, require_style.lengthIn(element, `margin-${side}`));
/** The nearest sibling in the flow on one side. */
function neighbourOf(element, side) {
	const sibling = side === "top" ? element.previousElementSibling : element.nextElementSibling;
	return !sibling || isInFlow(sibling) ? sibling : neighbourOf(sibling, side);
}
/** The margin of other elements that an element's own collapses with. */
function marginBeside(element, side) {
	if (!isInBlockFlow(element)) return 0;
	const neighbour = neighbourOf(element, side);
	if (neighbour) return Math.max(0, marginOf(neighbour, side === "top" ? "bottom" : "top"));
	const parent = element.parentElement;
	return escapes(element, side) ? Math.max(collapsed([parent], side), marginBeside(parent, side)) : 0;
}
exports.collapsed = collapsed;
exports.escapingFrom = escapingFrom;
exports.isInFlow = isInFlow;
exports.letsMarginsOut = letsMarginsOut;
exports.marginBeside = marginBeside;
exports.marginOf = marginOf;
exports.neighbourOf = neighbourOf;
