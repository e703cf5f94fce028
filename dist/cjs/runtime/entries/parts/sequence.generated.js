Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_init = require("../../core/init.js");
const require_sequence = require("../../parts/sequence/sequence.js");
const require_index = require("../../parts/sequence/index.js");
// src/runtime/entries/parts/sequence.generated.ts
require_init.plugIn(require_index.part);
exports.sequence = require_sequence.sequence;
