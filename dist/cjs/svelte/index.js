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
/**
* An action that hides the element until it is scrolled into view, and then plays its entrance.
*
* @example
* <section use:reveal xyz="fade down">…</section>
*/
var reveal = /* @__PURE__ */ toAction(require_calls_generated.reveal);
/**
* An action that animates the element's children when they are added, removed or reordered.
*
* @example
* <ul use:group xyz="fade left">…</ul>
*/
var group = /* @__PURE__ */ toAction(require_calls_generated.group);
/**
* An action that splits the element's text into words, letters or lines that animate one by one.
*
* @example
* <h1 use:split={{ by: 'letters' }} class="xyz-in" xyz="fade stagger-1">Hello</h1>
*/
var split = /* @__PURE__ */ toAction(require_split.split);
exports.group = group;
exports.reveal = reveal;
exports.split = split;
exports.xyz = require_transition.xyz;
