const require_parts = require("../core/parts.js");
const require_missing = require("./missing.js");
// src/runtime/entries/added-engines.ts
function engineOf(name) {
	require_parts.addPart(require_missing.importReporter);
	return require_parts.needPart(name)?.engine;
}
var reveal = () => engineOf("reveal");
var ADDED_REVEAL = {
	parts: [require_missing.importReporter],
	reveal
};
var ADDED_LISTS = {
	parts: [require_missing.importReporter],
	reveal,
	lists: () => engineOf("lists")
};
var addedText = () => engineOf("text");
exports.ADDED_LISTS = ADDED_LISTS;
exports.ADDED_REVEAL = ADDED_REVEAL;
exports.addedText = addedText;
