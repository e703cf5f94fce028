import { badArgument } from "../dom/errors.js";
import { undoAll } from "../dom/undo.js";
import { addPart, parts } from "./parts.js";
// src/runtime/core/init.ts
/** For each call of `init` that is in force, what makes it take up new parts. */
var partListeners = /* @__PURE__ */ new Set();
/** Adds a part, which may come after `init` has been called. */
function plugIn(part) {
	addPart(part);
	partListeners.forEach((listener) => listener());
}
/**
* Makes the `data-xyz-*` attributes work in `root`, also on elements that are added later.
* The script-tag files call it for you. It returns a function that stops it.
*
* @example
* const stop = init();
*/
function init(root = document) {
	if (!root?.querySelectorAll) throw badArgument("root", root, "a document, a shadow root or an element");
	const wiredByPart = /* @__PURE__ */ new Map();
	const stops = [];
	let selector = "";
	function update(element) {
		const isInside = root.contains(element);
		wiredByPart.forEach((wired, part) => {
			const written = isInside && part.attribute ? element.getAttribute(part.attribute) : null;
			const value = written === "false" ? null : written;
			const old = wired.get(element);
			if (value === old?.value) return;
			old?.undo();
			wired.delete(element);
			if (value !== null) wired.set(element, {
				value,
				undo: part.wire(element, value)
			});
		});
	}
	/** Looks at a node that has come or gone, and at all below it. */
	function scan(node) {
		if (node.nodeType === Node.ELEMENT_NODE) update(node);
		node.querySelectorAll?.(selector).forEach(update);
	}
	const observer = new MutationObserver((records) => {
		for (const { target, attributeName, addedNodes, removedNodes } of records) if (attributeName) update(target);
		else [...removedNodes, ...addedNodes].forEach(scan);
	});
	function followParts() {
		for (const part of parts.values()) {
			if (wiredByPart.has(part)) continue;
			wiredByPart.set(part, /* @__PURE__ */ new Map());
			stops.push(...part.onInit?.(root) ?? []);
		}
		const attributeFilter = [...wiredByPart.keys()].flatMap((part) => part.attribute ?? []);
		selector = `[${attributeFilter.join("],[")}]`;
		observer.observe(root, {
			subtree: true,
			childList: true,
			attributeFilter
		});
		scan(root);
	}
	partListeners.add(followParts);
	followParts();
	return () => {
		observer.disconnect();
		partListeners.delete(followParts);
		undoAll(stops);
		for (const wired of wiredByPart.values()) wired.forEach(({ undo }) => undo());
		wiredByPart.clear();
	};
}
export { init, plugIn };
