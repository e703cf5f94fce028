const require_parts = require("../core/parts.js");
const require_missing = require("./missing.js");
// src/runtime/entries/added-engines.ts
/** The import of a part puts its engine here. The files for script tags have none. */
var engines = /* @__PURE__ */ new Map();
function engineOf(name) {
	require_parts.addPart(require_missing.importReporter);
	require_parts.needPart(name);
	return engines.get(name);
}
var reveal = () => engineOf("reveal");
var ADDED_REVEAL = {
	parts: [require_missing.importReporter],
	reveal,
	cross: () => engineOf("cross")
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
exports.engines = engines;
