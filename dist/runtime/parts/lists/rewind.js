import { noteScrollsIn, restoreScrolls, scrollOf, scrollsAround } from "../../dom/scrolling.js";
import { overrideStyle } from "../../dom/style.js";
import { undoAll } from "../../dom/undo.js";
import { FEW_ROWS, frameOf } from "./layout.js";
// src/runtime/parts/lists/rewind.ts
/**
* Makes `nodes` the children. Only those that the page itself has just `touched` are moved, as moving one drops
* its focus and reloads its iframes.
*/
function arrange(container, nodes, touched) {
	const wanted = new Set(nodes);
	for (const node of [...container.childNodes]) if (!wanted.has(node)) node.remove();
	let next = null;
	for (const node of nodes.toReversed()) {
		const isInPlace = node.parentNode === container && (!touched.has(node) || node.nextSibling === next);
		const canMove = node.parentNode === container && container.isConnected && "moveBefore" in container;
		if (!isInPlace) container[canMove ? "moveBefore" : "insertBefore"](node, next);
		next = node;
	}
}
/** The positions that the page may have set for its new rows. With the `gone` ones back, reading clamps none. */
function scrollsWithAllRows(container, gone) {
	for (const node of gone) container.append(node);
	return scrollsAround(container);
}
/**
* The same for many rows that were only appended. Laying them out now would be wasted, as they are about to be taken
* out. A large box that takes no room keeps the positions from being clamped in their place.
*/
function scrollsWithSpacer(container, added) {
	const spacer = document.createElement("div");
	spacer.style.cssText = "position:relative;width:0;height:0";
	spacer.appendChild(document.createElement("div")).style.cssText = "position:absolute;width:1e7px;height:1e7px";
	for (const row of added) row.remove();
	container.append(spacer);
	const scrolls = scrollsAround(container);
	spacer.remove();
	return scrolls;
}
/** A node that has gone to another parent stays there, and a copy stands in. */
function standIn(node, container, undos) {
	const copy = node.cloneNode(true);
	if (!(node instanceof Element && copy instanceof Element)) return copy;
	for (const part of [copy, ...copy.querySelectorAll("[name]")]) part.removeAttribute("name");
	if (frameOf(container).contains(node)) undos.push(overrideStyle(node, "display:none!important"));
	return copy;
}
/** Calls `read` while the container has its `old` children, and then gives it the present ones again. */
function whileRewound(container, old, touched, read) {
	const present = [...container.childNodes];
	const known = new Set(old);
	const added = [...container.children].filter((row) => !known.has(row));
	const undos = [];
	const rewound = old.map((node) => node.parentNode && node.parentNode !== container ? standIn(node, container, undos) : node);
	const gone = rewound.filter((node) => !node.parentNode);
	const staying = added.find((row) => row.matches(":focus-within,:has(:popover-open,:modal)"));
	const isLongAppend = added.length > FEW_ROWS && !staying && old.every((node, index) => node === present[index]);
	let scrolls = /* @__PURE__ */ new Map();
	if (isLongAppend) scrolls = scrollsWithSpacer(container, added);
	else if (added.length > 0) scrolls = scrollsWithAllRows(container, gone);
	const scrollBack = noteScrollsIn(isLongAppend ? [] : added);
	if (staying) undos.push(overrideStyle(staying, "position:fixed!important"));
	const movable = new Set([...touched, ...gone].filter((node) => node !== staying));
	if (staying) rewound.splice(placeOf(staying, rewound, movable), 0, staying);
	arrange(container, rewound, movable);
	const result = read();
	const clamped = [...scrolls].filter(([scroller, { left, top }]) => {
		const now = scrollOf(scroller);
		return now.left !== left || now.top !== top;
	});
	undoAll(undos);
	arrange(container, present, movable);
	scrollBack();
	restoreScrolls(new Map(clamped));
	return result;
}
/** Where a node that must not be moved belongs among `nodes`: in front of its next sibling that is not moved either. */
function placeOf(node, nodes, moved) {
	let next = node.nextSibling;
	while (next && moved.has(next)) next = next.nextSibling;
	return next ? nodes.indexOf(next) : nodes.length;
}
export { whileRewound };
