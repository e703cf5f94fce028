Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_fit = require("../runtime/text/fit.js");
const require_props = require("../runtime/text/props.js");
exports.keepFitted = require_fit.keepFitted;
exports.layOutProps = require_props.layOutProps;
