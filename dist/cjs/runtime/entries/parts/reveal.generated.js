Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_init = require("../../core/init.js");
const require_index = require("../../parts/reveal/index.js");
const require_reveal = require("../../parts/reveal/reveal.js");
const require_index$1 = require("../../parts/sideways/index.js");
// src/runtime/entries/parts/reveal.generated.ts
require("../added-engines.js").engines.set("reveal", require_index.engine);
require_init.plugIn(require_index.part);
require_init.plugIn(require_index$1.part);
exports.reveal = require_reveal.reveal;
