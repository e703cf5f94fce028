import { overrideAttribute } from "../dom/attributes.js";
import { undoAll } from "../dom/undo.js";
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
	const undos = [overrideAttribute(element, BOXED, ""), overrideAttribute(element, RESTED, null)];
	return () => undoAll(undos);
}
export { PIECES, RESTED, WHOLE, boxPieces, piecesOrSelf };
