const require_values = require("../dom/values.js");
// src/runtime/values/xyz.ts
function phrasesIn(value) {
	if (Array.isArray(value)) return value.flatMap(phrasesIn);
	if (require_values.isObject(value)) return Object.entries(value).flatMap(([token, condition]) => condition ? token : []);
	return typeof value === "string" ? [value] : [];
}
/** Joins its arguments into a phrase: `xyz('fade', { up: isOpen })`. */
var xyz = (...values) => phrasesIn(values).filter(Boolean).join(" ");
exports.xyz = xyz;
