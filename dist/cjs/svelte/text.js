Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_index = require("../runtime/parts/text/index.js");
exports.engine = require_index.engine;
