const require_errors = require("../dom/errors.js");
const require_values = require("../dom/values.js");
// src/runtime/core/options.ts
var EXPECTED = "{ xyz: string, remove: boolean, duration: ms | \"auto\" | { in, out, appear } }";
var TYPE_OF = {
	xyz: "string",
	remove: "boolean"
};
var isDuration = (value) => !require_values.isGiven(value) || value === "auto" || Number.isFinite(value) && value >= 0;
function isValid(name, value) {
	if (name !== "duration") return !require_values.isGiven(value) || typeof value === TYPE_OF[name];
	if (!require_values.isObject(value)) return isDuration(value);
	return Object.entries(value).every(([mode, time]) => /^(in|out|appear)$/.test(mode) && isDuration(time));
}
/**
* Returns the error instead of throwing it, so that the caller can first put the content where it was asked.
* `others` are the names of options that the caller checks itself.
*/
function optionsError(options, others = []) {
	if (!require_values.isObject(options)) return require_errors.badArgument("options", options, EXPECTED);
	for (const [name, value] of Object.entries(options)) if (!others.includes(name) && !isValid(name, value)) return require_errors.badArgument(name, value, EXPECTED);
}
var durationFor = ({ duration }, mode) => require_values.isObject(duration) ? duration[mode] : duration;
exports.durationFor = durationFor;
exports.optionsError = optionsError;
