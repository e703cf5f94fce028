const require_style = require("../dom/style.js");
const require_warn = require("./warn.js");
// src/runtime/dev/check-movers.ts
/** Inline elements that do take a transform. */
var REPLACED = "img,video,canvas,iframe,embed,object,audio,input,select,textarea,button,svg,svg *";
var SPLIT_TEXT = "[data-xyz-pieces],xyz-piece";
var TRANSFORM_VARIABLES = "transform translate-x translate-y translate-z rotate-x rotate-y rotate-z scale-x scale-y skew-x skew-y";
var asksToMove = (style, mode) => TRANSFORM_VARIABLES.split(" ").some((name) => style.getPropertyValue(`--xyz-${name}`) || style.getPropertyValue(`--xyz-${mode}-${name}`));
function problemOf(mover, mode) {
	const style = require_style.styleOf(mover);
	const isActive = mover.matches(`.xyz-${mode}`);
	const attribute = style.getPropertyValue("--_xyz-attribute");
	if (!attribute || isActive && !style.getPropertyValue("--_xyz-transform")) return "the stylesheet does not reach this element, so it cannot animate. Add import 'xyz-motion/xyz.css', or link dist/xyz.css. A shadow root needs its own copy.";
	if (!mover.hasAttribute(attribute) && mover.matches("[xyz],[data-xyz]")) return `the stylesheet reads the attribute "${attribute}", which this element lacks. Use xyz.css with xyz="...", and xyz-data.css with data-xyz="...".`;
	if (style.display === "inline" && !mover.matches(`${REPLACED},${SPLIT_TEXT}`) && asksToMove(style, mode)) return "an inline element can fade but not move, as transforms skip it. Give it display: inline-block.";
	if (style.display === "none" && mode !== "out" && isActive) return "a CSS rule keeps this element at display: none. Hide it with the hidden attribute instead.";
}
/** `movers` are the elements that play `mode`, nested ones included. */
function checkMovers(movers, mode) {
	for (const mover of movers) {
		const problem = mover.isConnected && problemOf(mover, mode);
		if (problem) require_warn.warnOnce(problem, mover);
	}
}
exports.checkMovers = checkMovers;
