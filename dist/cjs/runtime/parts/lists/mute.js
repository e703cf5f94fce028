const require_attributes = require("../../dom/attributes.js");
const require_undo = require("../../dom/undo.js");
// src/runtime/parts/lists/mute.ts
/** The rows that are leaving any list, with their undo lists. A new row in one list may take an id from another. */
var muted = /* @__PURE__ */ new Map();
var matchesIn = (row, selector) => [row, ...row.querySelectorAll(selector)].filter((part) => part.matches(selector));
/** Makes a row inert, takes its fields out of their form and radio group, and keeps it from being revealed again. */
function mute(row) {
	const undos = [require_attributes.overrideAttribute(row, "inert", ""), require_attributes.overrideAttribute(row, "x-ignore", "")];
	for (const name of [
		"name",
		"required",
		"data-xyz-reveal"
	]) undos.push(...matchesIn(row, `[${name}]`).map((part) => require_attributes.overrideAttribute(part, name, null)));
	undos.push(...matchesIn(row, "input,select,textarea,button").map((field) => require_attributes.overrideAttribute(field, "form", "-")));
	muted.set(row, undos);
	return () => {
		muted.delete(row);
		require_undo.undoAll(undos);
	};
}
/** A leaving row keeps its ids, which styles may depend on, until another element has one of them. */
function yieldIds(root) {
	const owners = new Map([...muted].flatMap(([row, undos]) => matchesIn(row, "[id]").map((part) => [part, undos])));
	if (owners.size === 0) return;
	const taken = new Set([...root.querySelectorAll("[id]")].filter((part) => !owners.has(part)).map(({ id }) => id));
	for (const [part, undos] of owners) if (taken.has(part.id)) undos.push(require_attributes.overrideAttribute(part, "id", null));
}
exports.mute = mute;
exports.yieldIds = yieldIds;
