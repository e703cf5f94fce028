const require_errors = require("./errors.js");
// src/runtime/dom/target.ts
function candidatesOf(target) {
	if (typeof target === "string") return document.querySelectorAll(target);
	return "nodeType" in target ? [target] : target;
}
/** `name` is what the caller calls this argument. */
function toElements(target, name = "target") {
	try {
		const candidates = [...candidatesOf(target)];
		if (candidates.every(({ nodeType, style }) => nodeType && style)) return candidates;
	} catch {}
	throw require_errors.badArgument(name, target, "an element, elements or a selector");
}
exports.toElements = toElements;
