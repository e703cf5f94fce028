const require_errors = require("../dom/errors.js");
const require_listen = require("../dom/listen.js");
const require_undo = require("../dom/undo.js");
const require_group = require("../lists/group.js");
const require_split = require("../text/split.js");
const require_reveal = require("./reveal.js");
const require_saved_pages = require("./saved-pages.js");
const require_toggle_button = require("./toggle-button.js");
const require_tracker = require("./tracker.js");
// src/runtime/attributes/init.ts
/** A wrong value is reported, and the text then plays whole. */
function wireSplit(element, by) {
	const undos = [];
	require_errors.guard(() => undos.push(require_split.split(element, { by: by || "words" })));
	return () => require_undo.undoAll(undos);
}
/** Children that the parser adds are no change, so this waits for it. */
function wireGroup(container) {
	if (document.readyState !== "loading") return require_group.group(container);
	const undos = [require_listen.listen(document, "readystatechange", () => undos.push(require_group.group(container)), { once: true })];
	return () => require_undo.undoAll(undos);
}
/** Wires the `data-xyz-*` attributes in `root`, also on elements added later. Returns a function that undoes it. */
function init(root = document) {
	if (!root?.querySelectorAll) throw require_errors.badArgument("root", root, "a document, a shadow root or an element");
	const wires = {
		[require_toggle_button.TOGGLE_ATTRIBUTE]: require_toggle_button.wireButton,
		"data-xyz-split": wireSplit,
		"data-xyz-reveal": require_reveal.wireReveal,
		"data-xyz-group": wireGroup
	};
	const trackers = Object.entries(wires).map(([attribute, wire]) => require_tracker.createTracker(root, attribute, wire));
	const scan = (node) => trackers.forEach((tracker) => tracker.scan(node));
	const observer = new MutationObserver((records) => {
		for (const { target, attributeName, addedNodes, removedNodes } of records) if (attributeName === "hidden" || attributeName === "open") require_toggle_button.syncButtons(target);
		else if (attributeName) scan(target);
		else [...removedNodes, ...addedNodes].forEach(scan);
		require_toggle_button.syncButtons();
	});
	observer.observe(root, {
		subtree: true,
		childList: true,
		attributeFilter: [
			"hidden",
			"open",
			...Object.keys(wires)
		]
	});
	const stops = [
		"xyz:start",
		"xyz:end",
		"toggle"
	].map((type) => require_listen.listen(root, type, (event) => require_toggle_button.syncButtons(event.target), { capture: true }));
	stops.push(require_saved_pages.restWhenSaved(root));
	scan(root);
	require_toggle_button.syncButtons();
	return () => {
		observer.disconnect();
		require_undo.undoAll(stops);
		for (const tracker of trackers) tracker.stop();
	};
}
exports.init = init;
