import { group as group$1, reveal as reveal$1 } from "../runtime/entries/calls.generated.js";
import { split as split$1 } from "../runtime/parts/text/split.js";
import { xyz } from "./transition.js";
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
var reveal = /* @__PURE__ */ toAction(reveal$1);
/**
* An action that animates the element's children when they are added, removed or reordered.
*
* @example
* <ul use:group xyz="fade left">…</ul>
*/
var group = /* @__PURE__ */ toAction(group$1);
/**
* An action that splits the element's text into words, letters or lines that animate one by one.
*
* @example
* <h1 use:split={{ by: 'letters' }} class="xyz-in" xyz="fade stagger-1">Hello</h1>
*/
var split = /* @__PURE__ */ toAction(split$1);
export { group, reveal, split, xyz };
