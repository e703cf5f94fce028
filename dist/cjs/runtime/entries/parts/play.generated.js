Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_init = require("../../core/init.js");
const require_index = require("../../parts/play/index.js");
const require_play = require("../../parts/play/play.js");
const require_index$1 = require("../../parts/sideways/index.js");
// src/runtime/entries/parts/play.generated.ts
require_init.plugIn(require_index.part);
require_init.plugIn(require_index$1.part);
exports.play = require_play.play;
