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
/**
* Joins strings, arrays and `{ word: condition }` objects into a value for the `xyz` attribute. It also works as a
* directive, as it does in `@animxyz/vue3`.
*
* @example
* xyz('fade', { up: true, down: false }); // 'fade up'
*/
function xyz(...values) {
	const [element, binding, vnode] = values;
	if (typeof Element === "undefined" || !(element instanceof Element)) return xyz$1(...values);
	const phrase = xyz$1(vnode.props?.xyz, binding.value);
	element.setAttribute("xyz", phrase);
	return phrase;
}
/**
* The directive `v-xyz`, which sets the `xyz` attribute from strings, arrays and `{ word: condition }` objects.
*
* @example
* <p v-xyz="['fade', { left: isWide }]" />
*/
var vXyz = /* @__PURE__ */ createDirective("xyz");
export { createDirective, vXyz, xyz };
