const require_freeze = require("../../core/freeze.js");
const require_errors = require("../../dom/errors.js");
const require_undo = require("../../dom/undo.js");
const require_keep_fitted = require("./keep-fitted.js");
const require_markup = require("./markup.js");
const require_props = require("./props.js");
const require_split = require("./split.js");
// src/runtime/parts/text/index.ts
/** JSX writes a bare attribute as "true". A wrong value is reported, and the text then plays whole. */
function wire(element, by) {
	const undos = [];
	require_errors.guard(() => undos.push(require_split.keepSplit(element, /^(true)?$/.test(by) ? "words" : require_split.checked(by))));
	return () => require_undo.undoAll(undos);
}
var engine = {
	layOutProps: require_props.layOutProps,
	drawText: require_markup.drawText,
	keepFitted: require_keep_fitted.keepFitted
};
var part = {
	name: "text",
	attribute: "data-xyz-split",
	wire,
	onMeasure: require_keep_fitted.fitNow,
	onAnimations: (_batch, animations) => require_freeze.freezeKeyframes(animations.filter(({ effect }) => effect.target.localName === "xyz-piece"))
};
exports.engine = engine;
exports.part = part;
