const require_schedule = require("./schedule.js");
const require_sequence = require("./sequence.js");
// src/runtime/parts/sequence/index.ts
var part = {
	name: "sequence",
	attribute: require("./steps.js").SEQUENCE,
	wire: require_sequence.wireSequence,
	onAnimations: (_batch, animations) => require_schedule.schedule(animations)
};
exports.part = part;
