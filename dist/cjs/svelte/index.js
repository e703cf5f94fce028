Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_calls_generated = require("../runtime/entries/calls.generated.js");
const require_split = require("../runtime/parts/text/split.js");
const require_transition = require("./transition.js");
// src/svelte/index.ts
var toAction = (wire) => (node, options) => {
	let undo = wire(node, options);
	return {
		update(changed) {
			undo();
			undo = wire(node, changed);
		},
		destroy: () => undo()
	};
};
/** `use:reveal`: the element appears when scrolled into view. */
var reveal = /* @__PURE__ */ toAction(require_calls_generated.reveal);
/** `use:group`: the element's children enter, leave and glide. */
var group = /* @__PURE__ */ toAction(require_calls_generated.group);
/** `use:split`: the element's words, letters or lines play its phrase. */
var split = /* @__PURE__ */ toAction(require_split.split);
exports.group = group;
exports.reveal = reveal;
exports.split = split;
exports.xyz = require_transition.xyz;
