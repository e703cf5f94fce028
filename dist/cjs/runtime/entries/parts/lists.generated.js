Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_init = require("../../core/init.js");
const require_index = require("../../parts/lists/index.js");
const require_group = require("../../parts/lists/group.js");
const require_index$1 = require("../../parts/sideways/index.js");
// src/runtime/entries/parts/lists.generated.ts
require("../added-engines.js").engines.set("lists", require_index.engine);
require_init.plugIn(require_index.part);
require_init.plugIn(require_index$1.part);
exports.group = require_group.group;
