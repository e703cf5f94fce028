import { isGiven, isObject } from "../dom/values.js";
import { warnOnce } from "./warn.js";
// src/runtime/dev/check-props.ts
var complain = (message) => warnOnce(message, void 0, "error");
function checkKeys(keys) {
	const seen = /* @__PURE__ */ new Set();
	for (const key of keys) {
		if (!isGiven(key)) complain("a child of XyzTransitionGroup has no key. Give each child a unique, stable key.");
		else if (seen.has(key)) complain(`two children of XyzTransitionGroup have the key "${key}". Make the keys unique.`);
		seen.add(key);
	}
}
/** `keys` has one entry per child, null where it has no key. */
function checkProps(component, { duration, mode }, keys) {
	if (isGiven(mode) && ![
		"together",
		"out-in",
		"in-out",
		"cross"
	].includes(mode)) complain(`unknown mode "${mode}". Use "together", "out-in", "in-out" or "cross".`);
	for (const time of isObject(duration) ? Object.values(duration) : [duration]) if (!(!isGiven(time) || time === "auto" || Number(time) >= 0)) complain(`bad duration "${time}". Use "auto", a number of ms, or { in, out, appear }.`);
	if (component === "XyzTransitionGroup") checkKeys(keys);
	else if (keys.length > 1) complain(`XyzTransition takes one child but got ${keys.length}. Wrap them in one element, or use XyzTransitionGroup.`);
}
export { checkProps };
