import { badArgument } from "../dom/errors.js";
import { isGiven, isObject } from "../dom/values.js";
// src/runtime/core/options.ts
var EXPECTED = "{ xyz: string, remove: boolean, duration: ms | \"auto\" | { in, out, appear } }";
var TYPE_OF = {
	xyz: "string",
	remove: "boolean"
};
var isDuration = (value) => !isGiven(value) || value === "auto" || Number.isFinite(value) && value >= 0;
function isValid(name, value) {
	if (name !== "duration") return !isGiven(value) || typeof value === TYPE_OF[name];
	if (!isObject(value)) return isDuration(value);
	return Object.entries(value).every(([mode, time]) => /^(in|out|appear)$/.test(mode) && isDuration(time));
}
/**
* Returns the error instead of throwing it, so that the caller can first put the content where it was asked.
* `others` are the names of options that the caller checks itself.
*/
function optionsError(options, others = []) {
	if (!isObject(options)) return badArgument("options", options, EXPECTED);
	for (const [name, value] of Object.entries(options)) if (!others.includes(name) && !isValid(name, value)) return badArgument(name, value, EXPECTED);
}
var durationFor = ({ duration }, mode) => isObject(duration) ? duration[mode] : duration;
export { durationFor, optionsError };
