import { addPart, needPart } from "../core/parts.js";
import { importReporter } from "./missing.js";
// src/runtime/entries/added-engines.ts
/** The import of a part puts its engine here. The files for script tags have none. */
var engines = /* @__PURE__ */ new Map();
function engineOf(name) {
	addPart(importReporter);
	needPart(name);
	return engines.get(name);
}
var reveal = () => engineOf("reveal");
var ADDED_REVEAL = {
	parts: [importReporter],
	reveal,
	cross: () => engineOf("cross")
};
var ADDED_LISTS = {
	parts: [importReporter],
	reveal,
	lists: () => engineOf("lists")
};
var addedText = () => engineOf("text");
export { ADDED_LISTS, ADDED_REVEAL, addedText, engines };
