Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_init = require("../../core/init.js");
const require_index = require("../../parts/shared/index.js");
// src/runtime/entries/parts/shared.generated.ts
require_init.plugIn(require_index.part);
require_index.start();
