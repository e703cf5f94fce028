const require_errors = require("../../dom/errors.js");
const require_undo = require("../../dom/undo.js");
const require_fit = require("./fit.js");
const require_markup = require("./markup.js");
const require_props = require("./props.js");
const require_split = require("./split.js");
// src/runtime/parts/text/index.ts
/** A wrong value is reported, and the text then plays whole. */
function wire(element, by) {
	const undos = [];
	require_errors.guard(() => undos.push(require_split.split(element, { by: by || "words" })));
	return () => require_undo.undoAll(undos);
}
var engine = {
	layOutProps: require_props.layOutProps,
	drawText: require_markup.drawText,
	keepFitted: require_fit.keepFitted
};
var part = {
	name: "text",
	attribute: "data-xyz-split",
	wire,
	engine
};
exports.engine = engine;
exports.part = part;
