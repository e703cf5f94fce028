import { xyz as xyz$1 } from "../runtime/values/xyz.js";
// src/vue/directive.ts
function createDirective(attribute) {
	const write = (element, { value }, { props }) => element.setAttribute(attribute, xyz$1(props?.[attribute], value));
	return {
		beforeMount: write,
		updated: write,
		getSSRProps: ({ value }) => ({ [attribute]: xyz$1(value) })
	};
}
/** Joins its arguments into a phrase. It also works as a directive, which is how `@animxyz/vue3` exports this name. */
function xyz(...values) {
	const [element, binding, vnode] = values;
	if (typeof Element === "undefined" || !(element instanceof Element)) return xyz$1(...values);
	const phrase = xyz$1(vnode.props?.xyz, binding.value);
	element.setAttribute("xyz", phrase);
	return phrase;
}
/** `v-xyz`: writes a phrase from strings, arrays and `{ token: condition }`. */
var vXyz = /* @__PURE__ */ createDirective("xyz");
export { createDirective, vXyz, xyz };
