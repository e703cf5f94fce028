import { addPart, needPart } from "../core/parts.js";
import { importReporter } from "./missing.js";
// src/runtime/entries/added-engines.ts
function engineOf(name) {
	addPart(importReporter);
	return needPart(name)?.engine;
}
var reveal = () => engineOf("reveal");
var ADDED_REVEAL = {
	parts: [importReporter],
	reveal
};
var ADDED_LISTS = {
	parts: [importReporter],
	reveal,
	lists: () => engineOf("lists")
};
var addedText = () => engineOf("text");
export { ADDED_LISTS, ADDED_REVEAL, addedText };
