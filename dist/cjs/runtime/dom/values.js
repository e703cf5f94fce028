// src/runtime/dom/values.ts
/** Users write null as well as undefined to leave something out. */
var isGiven = (value) => value !== void 0 && value !== null;
var isObject = (value) => typeof value === "object" && value !== null;
/** `Map.groupBy`, which the Node 20 of users' unit tests lacks. */
function groupBy(items, keyOf) {
	const groups = /* @__PURE__ */ new Map();
	for (const item of items) {
		const key = keyOf(item);
		if (!groups.has(key)) groups.set(key, []);
		groups.get(key).push(item);
	}
	return groups;
}
exports.groupBy = groupBy;
exports.isGiven = isGiven;
exports.isObject = isObject;
