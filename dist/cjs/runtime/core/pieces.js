const require_attributes = require("../dom/attributes.js");
const require_undo = require("../dom/undo.js");
// src/runtime/core/pieces.ts
/** Marks the element whose text is split, and says by what. */
var PIECES = "data-xyz-pieces";
/** Marks one whose text is too long to split, or that has none. */
var WHOLE = "data-xyz-whole";
/** Keeps the pieces inline although a class would move them. */
var RESTED = "data-xyz-rested";
/** Makes them boxes although no class moves them. */
var BOXED = "data-xyz-boxed";
/** The element itself, or its pieces. */
var piecesOrSelf = (element) => element.hasAttribute(PIECES) ? [...element.querySelectorAll("xyz-piece")] : [element];
function boxPieces(element) {
	if (!element.hasAttribute(PIECES)) return () => {};
	const undos = [require_attributes.overrideAttribute(element, BOXED, ""), require_attributes.overrideAttribute(element, RESTED, null)];
	return () => require_undo.undoAll(undos);
}
exports.PIECES = PIECES;
exports.RESTED = RESTED;
exports.WHOLE = WHOLE;
exports.boxPieces = boxPieces;
exports.piecesOrSelf = piecesOrSelf;
