Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_init = require("../../core/init.js");
const require_index = require("../../parts/spring/index.js");
const require_spring = require("../../values/spring.js");
// src/runtime/entries/parts/spring.generated.ts
require_init.plugIn(require_index.part);
exports.spring = require_spring.spring;
