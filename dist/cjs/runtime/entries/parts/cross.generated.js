Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_init = require("../../core/init.js");
const require_index = require("../../parts/cross/index.js");
// src/runtime/entries/parts/cross.generated.ts
require("../added-engines.js").engines.set("cross", require_index.engine);
require_init.plugIn(require_index.part);
