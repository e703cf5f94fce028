const require_index = require("../parts/dialogs/index.js");
const require_index$1 = require("../parts/expand/index.js");
const require_index$2 = require("../parts/sideways/index.js");
const require_index$3 = require("../parts/cross/index.js");
const require_index$4 = require("../parts/text/index.js");
const require_index$5 = require("../parts/reveal/index.js");
const require_index$6 = require("../parts/lists/index.js");
const require_index$7 = require("../parts/play/index.js");
const require_index$8 = require("../parts/sequence/index.js");
const require_index$9 = require("../parts/shared/index.js");
const require_index$10 = require("../parts/spring/index.js");
// src/runtime/entries/parts.generated.ts
var ALL_PARTS = [
	require_index.part,
	require_index$1.part,
	require_index$2.part,
	require_index$3.part,
	require_index$4.part,
	require_index$5.part,
	require_index$6.part,
	require_index$7.part,
	require_index$8.part,
	require_index$9.part,
	require_index$10.part
];
/** The parts that act in `enter`, `leave` and the other calls of the core. */
var CALL_PARTS = [
	require_index.part,
	require_index$1.part,
	require_index$2.part,
	require_index$8.part
];
/** Those, and the ones that act only in `swap`. */
var SWAP_PARTS = [
	require_index.part,
	require_index$1.part,
	require_index$2.part,
	require_index$3.part,
	require_index$8.part
];
/** The parts that act in every transition. */
var TRANSITION_PARTS = [
	require_index$1.part,
	require_index$2.part,
	require_index$8.part
];
exports.ALL_PARTS = ALL_PARTS;
exports.CALL_PARTS = CALL_PARTS;
exports.SWAP_PARTS = SWAP_PARTS;
exports.TRANSITION_PARTS = TRANSITION_PARTS;
