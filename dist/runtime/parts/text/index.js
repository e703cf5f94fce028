import { guard } from "../../dom/errors.js";
import { undoAll } from "../../dom/undo.js";
import { keepFitted } from "./fit.js";
import { drawText } from "./markup.js";
import { layOutProps } from "./props.js";
import { split } from "./split.js";
// src/runtime/parts/text/index.ts
/** A wrong value is reported, and the text then plays whole. */
function wire(element, by) {
	const undos = [];
	guard(() => undos.push(split(element, { by: by || "words" })));
	return () => undoAll(undos);
}
var engine = {
	layOutProps,
	drawText,
	keepFitted
};
var part = {
	name: "text",
	attribute: "data-xyz-split",
	wire,
	engine
};
export { engine, part };
