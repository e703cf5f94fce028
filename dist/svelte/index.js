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
/** `use:reveal`: the element appears when scrolled into view. */
var reveal = /* @__PURE__ */ toAction(reveal$1);
/** `use:group`: the element's children enter, leave and glide. */
var group = /* @__PURE__ */ toAction(group$1);
/** `use:split`: the element's words, letters or lines play its phrase. */
var split = /* @__PURE__ */ toAction(split$1);
export { group, reveal, split, xyz };
