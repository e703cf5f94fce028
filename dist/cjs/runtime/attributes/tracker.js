// src/runtime/attributes/tracker.ts
var isElement = (node) => node.nodeType === Node.ELEMENT_NODE;
/** Keeps `wire` applied to exactly the elements in `root` that have the attribute. */
function createTracker(root, attribute, wire) {
	const wired = /* @__PURE__ */ new Map();
	function unwire(element) {
		wired.get(element)?.undo();
		wired.delete(element);
	}
	function update(element) {
		const value = root.contains(element) ? element.getAttribute(attribute) : null;
		if (value === wired.get(element)?.value) return;
		unwire(element);
		if (value !== null) wired.set(element, {
			value,
			undo: wire(element, value)
		});
	}
	return {
		scan(node) {
			if (isElement(node)) update(node);
			if (isElement(node) || node === root) node.querySelectorAll(`[${attribute}]`).forEach(update);
		},
		stop: () => [...wired.keys()].forEach(unwire)
	};
}
exports.createTracker = createTracker;
