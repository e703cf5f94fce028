const require_platform = require("../dom/platform.js");
const require_attributes = require("../dom/attributes.js");
const require_style = require("../dom/style.js");
// src/runtime/core/sibling-index.ts
var parentsOf = (movers) => new Set([...movers.keys()].flatMap((mover) => mover.parentNode ?? []));
/** Gives each of the siblings that is among `movers` its position in that list. */
function pinIndexes(siblings, movers) {
	siblings.forEach((sibling, index) => {
		movers.get(sibling)?.push(require_attributes.overrideAttribute(sibling, "data-xyz-counted", ""), require_style.setStyle(sibling, "--_xyz-index", index), require_style.setStyle(sibling, "--_xyz-index-rev", siblings.length - 1 - index));
	});
}
/** CSS runs out without `sibling-index()`, and in shadow roots, which ignore `@property`. */
function countSiblings({ movers }) {
	const hasSiblingIndex = require_platform.canAnimate() && CSS.supports("order:sibling-index()");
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
exports.countSiblings = countSiblings;
exports.staggerTogether = staggerTogether;
