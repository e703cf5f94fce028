import { xyz } from "../runtime/values/xyz.js";
// src/vue/directive.ts
function createDirective(attribute) {
	const write = (element, { value }, { props }) => element.setAttribute(attribute, xyz(props?.[attribute], value));
	return {
		beforeMount: write,
		updated: write,
		getSSRProps: ({ value }) => ({ [attribute]: xyz(value) })
	};
}
/** `v-xyz`: writes a phrase from strings, arrays and `{ token: condition }`. */
var vXyz = /* @__PURE__ */ createDirective("xyz");
export { createDirective, vXyz };
