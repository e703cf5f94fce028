const require_parts_generated = require("./parts.generated.js");
const require_index = require("../parts/cross/index.js");
const require_index$1 = require("../parts/lists/index.js");
const require_index$2 = require("../parts/reveal/index.js");
const require_index$3 = require("../parts/text/index.js");
// src/runtime/entries/own-engines.ts
var WITH_REVEAL = {
	parts: require_parts_generated.TRANSITION_PARTS,
	reveal: () => require_index$2.engine,
	cross: () => require_index.engine
};
var WITH_LISTS = {
	parts: require_parts_generated.TRANSITION_PARTS,
	reveal: () => require_index$2.engine,
	lists: () => require_index$1.engine
};
var ownText = () => require_index$3.engine;
exports.WITH_LISTS = WITH_LISTS;
exports.WITH_REVEAL = WITH_REVEAL;
exports.ownText = ownText;
