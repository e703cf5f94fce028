import { canAnimate } from "../dom/platform.js";
import { overrideAttribute } from "../dom/attributes.js";
import { setStyle } from "../dom/style.js";
// src/runtime/core/sibling-index.ts
var parentsOf = (movers) => new Set([...movers.keys()].flatMap((mover) => mover.parentNode ?? []));
/** Gives each of the siblings that is among `movers` its position in that list. */
function pinIndexes(siblings, movers) {
	siblings.forEach((sibling, index) => {
		movers.get(sibling)?.push(overrideAttribute(sibling, "data-xyz-counted", ""), setStyle(sibling, "--_xyz-index", index), setStyle(sibling, "--_xyz-index-rev", siblings.length - 1 - index));
	});
}
/** CSS runs out without `sibling-index()`, and in shadow roots, which ignore `@property`. */
function countSiblings({ movers }) {
	const hasSiblingIndex = canAnimate() && CSS.supports("order:sibling-index()");
	for (const parent of parentsOf(movers)) if (!hasSiblingIndex || parent.getRootNode() !== document) pinIndexes([...parent.children], movers);
}
/** Makes a transition's stagger count only its own elements, not their other siblings. */
function staggerTogether({ owned }) {
	for (const parent of parentsOf(owned)) {
		const together = [];
		for (let child = parent.firstElementChild; child; child = child.nextElementSibling) if (owned.has(child)) together.push(child);
		pinIndexes(together, owned);
	}
}
export { countSiblings, staggerTogether };
