import { freezeKeyframes } from "../../core/freeze.js";
import { guard } from "../../dom/errors.js";
import { undoAll } from "../../dom/undo.js";
import { fitNow, keepFitted } from "./keep-fitted.js";
import { drawText } from "./markup.js";
import { layOutProps } from "./props.js";
import { checked, keepSplit } from "./split.js";
// src/runtime/parts/text/index.ts
/** JSX writes a bare attribute as "true". A wrong value is reported, and the text then plays whole. */
function wire(element, by) {
	const undos = [];
	guard(() => undos.push(keepSplit(element, /^(true)?$/.test(by) ? "words" : checked(by))));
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
	onMeasure: fitNow,
	onAnimations: (_batch, animations) => freezeKeyframes(animations.filter(({ effect }) => effect.target.localName === "xyz-piece"))
};
export { engine, part };
