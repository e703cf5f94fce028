Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_init = require("../../core/init.js");
const require_split = require("../../parts/text/split.js");
const require_index = require("../../parts/text/index.js");
// src/runtime/entries/parts/text.generated.ts
require("../added-engines.js").engines.set("text", require_index.engine);
require_init.plugIn(require_index.part);
exports.split = require_split.split;
