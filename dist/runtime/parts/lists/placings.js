import { undoAll } from "../../dom/undo.js";
// src/runtime/parts/lists/placings.ts
var PLACING = /^(top|right|bottom|left|inset.*|transform|translate|order|grid-.*|width|height)$/;
var STYLE_CHANGES = {
	subtree: true,
	attributeFilter: ["style"],
	attributeOldValue: true
};
/** Gives the `elements` the places that they had before the changes of their style. */
function restorePlacings(records, elements) {
	const oldStyles = new Map(records.toReversed().map(({ target, oldValue }) => [target, oldValue]));
	const { style: old } = document.createElement("div");
	const undos = [];
	oldStyles.forEach((text, element) => {
		if (!elements.has(element)) return;
		const { style } = element;
		const present = style.cssText;
		old.cssText = text ?? "";
		const changed = [...style, ...old].filter((name) => PLACING.test(name) && style.getPropertyValue(name) !== old.getPropertyValue(name));
		if (changed.length === 0) return;
		for (const name of changed) style.setProperty(name, old.getPropertyValue(name));
		undos.push(() => {
			style.cssText = present;
		});
	});
	return () => undoAll(undos);
}
export { STYLE_CHANGES, restorePlacings };
