import { overrideAttribute } from "../dom/attributes.js";
import { setStyle } from "../dom/style.js";
// src/runtime/play/sibling-index.ts
var parentsOf = (parts) => new Set([...parts.keys()].flatMap((part) => part.parentNode ?? []));
/** Walking is several times as quick as iterating `children`. */
function childrenOf(parent) {
	const children = [];
	for (let child = parent.firstElementChild; child; child = child.nextElementSibling) children.push(child);
	return children;
}
/** Gives each of the siblings that is among `parts` its position in that list. */
function pinIndexes(siblings, parts) {
	siblings.forEach((sibling, index) => {
		parts.get(sibling)?.push(overrideAttribute(sibling, "data-xyz-counted", ""), setStyle(sibling, "--_xyz-index", index), setStyle(sibling, "--_xyz-index-rev", siblings.length - 1 - index));
	});
}
/** CSS runs out without `sibling-index()`, and in shadow roots, which ignore `@property`. */
function countSiblings({ parts }) {
	const hasSiblingIndex = CSS.supports("order:sibling-index()");
	for (const parent of parentsOf(parts)) if (!hasSiblingIndex || parent.getRootNode() !== document) pinIndexes(childrenOf(parent), parts);
}
/** Makes a transition's stagger count only its own elements, not their other siblings. */
function staggerTogether({ owned }) {
	for (const parent of parentsOf(owned)) pinIndexes(childrenOf(parent).filter((child) => owned.has(child)), owned);
}
export { countSiblings, staggerTogether };
