const require_listen = require("../dom/listen.js");
const require_undo = require("../dom/undo.js");
const require_hurry = require("../play/hurry.js");
const require_in_view = require("../reveals/in-view.js");
// src/runtime/attributes/saved-pages.ts
var nextTask = () => new Promise((resolve) => setTimeout(resolve));
function restUntil(root, copied) {
	require_hurry.hurry();
	copied.then(require_in_view.unmarkWaiting(root));
}
/** Keeps anything that waits or plays out of those copies. */
function restWhenSaved(root) {
	const beforeHtmxCopies = () => restUntil(root, Promise.resolve());
	const beforeTurboCopies = () => {
		const copied = nextTask().then(nextTask);
		restUntil(root, copied);
		require_hurry.holdExits(copied);
	};
	const stops = [
		require_listen.listen(document, "turbo:before-cache", beforeTurboCopies),
		require_listen.listen(document, "htmx:beforeHistorySave", beforeHtmxCopies),
		require_listen.listen(document, "htmx:history:cache:before:save", beforeHtmxCopies)
	];
	return () => require_undo.undoAll(stops);
}
exports.restWhenSaved = restWhenSaved;
