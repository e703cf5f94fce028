// src/runtime/core/parts.ts
/** The parts that have been added, by name. */
var parts = /* @__PURE__ */ new Map();
/** A second part of the same name is ignored. */
function addPart(part) {
	if (!parts.has(part.name)) parts.set(part.name, part);
}
/** Says that something needs a part now. */
function needPart(name) {
	parts.forEach((part) => part.onNeed?.(name));
	return parts.get(name);
}
/**
* Makes a function add some parts when it is called. Adding them on import would be a side effect, and would keep
* them in the bundle of an app that never uses the function.
*/
var withParts = (needed, call) => ((...input) => {
	needed.forEach(addPart);
	return call(...input);
});
export { addPart, needPart, parts, withParts };
