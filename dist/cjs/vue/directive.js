const require_xyz = require("../runtime/values/xyz.js");
// src/vue/directive.ts
function createDirective(attribute) {
	const write = (element, { value }, { props }) => element.setAttribute(attribute, require_xyz.xyz(props?.[attribute], value));
	return {
		beforeMount: write,
		updated: write,
		getSSRProps: ({ value }) => ({ [attribute]: require_xyz.xyz(value) })
	};
}
/** Joins its arguments into a phrase. It also works as a directive, which is how `@animxyz/vue3` exports this name. */
function xyz(...values) {
	const [element, binding, vnode] = values;
	if (typeof Element === "undefined" || !(element instanceof Element)) return require_xyz.xyz(...values);
	const phrase = require_xyz.xyz(vnode.props?.xyz, binding.value);
	element.setAttribute("xyz", phrase);
	return phrase;
}
/** `v-xyz`: writes a phrase from strings, arrays and `{ token: condition }`. */
var vXyz = /* @__PURE__ */ createDirective("xyz");
exports.createDirective = createDirective;
exports.vXyz = vXyz;
exports.xyz = xyz;
