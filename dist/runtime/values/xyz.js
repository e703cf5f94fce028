import { isObject } from "../dom/values.js";
// src/runtime/values/xyz.ts
function phrasesIn(value) {
	if (Array.isArray(value)) return value.flatMap(phrasesIn);
	if (isObject(value)) return Object.entries(value).flatMap(([token, condition]) => condition ? token : []);
	return typeof value === "string" ? [value] : [];
}
/**
* Joins strings, arrays and `{ word: condition }` objects into a value for the `xyz` attribute.
*
* @example
* xyz('fade', { up: true, down: false }); // 'fade up'
*/
var xyz = (...values) => phrasesIn(values).filter(Boolean).join(" ");
export { xyz };
