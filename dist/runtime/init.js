import { badArgument } from "./arguments.js";
import { listen } from "./dom.js";
import { group } from "./group.js";
import { revealElements } from "./reveal.js";
import { TOGGLE_ATTRIBUTE, syncButtons, wireButton } from "./toggle-button.js";
import { undoAll } from "./undo.js";
// src/runtime/init.ts
var wireReveal = (element, value) => revealElements([element], { repeat: value == "repeat" });
/** Children that the parser adds are no change, so this waits for it. */
function wireGroup(container) {
	if (document.readyState != "loading") return group(container);
	let undo = listen(document, "readystatechange", () => {
		undo();
		undo = group(container);
	});
	return () => undo();
}
/** Keeps `wire` applied to exactly the elements in `root` that have the attribute. */
function track(root, attribute, wire) {
	const wired = /* @__PURE__ */ new Map();
	let active = true;
	const update = (element) => {
		const value = active && root.contains(element) ? element.getAttribute?.(attribute) : null;
		if (value == wired.get(element)?.[0]) return;
		wired.get(element)?.[1]();
		wired.delete(element);
		if (value != null) wired.set(element, [value, wire(element, value)]);
	};
	return {
		scan(node) {
			update(node);
			node.querySelectorAll?.(`[${attribute}]`).forEach(update);
		},
		stop() {
			active = false;
			for (const element of wired.keys()) update(element);
		}
	};
}
/** Wires the `data-xyz-*` attributes in `root`, also on elements added later. Returns a function that undoes it. */
function init(root = document) {
	if (!root?.querySelectorAll) throw badArgument("root", "a document, a shadow root or an element");
	const wirings = {
		[TOGGLE_ATTRIBUTE]: wireButton,
		"data-xyz-reveal": wireReveal,
		"data-xyz-group": wireGroup
	};
	const trackers = Object.entries(wirings).map(([attribute, wire]) => track(root, attribute, wire));
	const scan = (node) => trackers.forEach((tracker) => tracker.scan(node));
	const observer = new MutationObserver((records) => {
		for (const { target, attributeName, addedNodes, removedNodes } of records) if (attributeName == "hidden") syncButtons(target);
		else for (const node of attributeName ? [target] : [...removedNodes, ...addedNodes]) scan(node);
		syncButtons();
	});
	observer.observe(root, {
		subtree: true,
		childList: true,
		attributeFilter: ["hidden", ...Object.keys(wirings)]
	});
	const stops = [
		"xyz:start",
		"xyz:end",
		"toggle"
	].map((type) => listen(root, type, (event) => syncButtons(event.target), true));
	scan(root);
	syncButtons();
	return () => {
		observer.disconnect();
		undoAll(stops);
		for (const tracker of trackers) tracker.stop();
	};
}
export { init };
