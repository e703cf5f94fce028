import { listen } from "../dom/listen.js";
import { undoAll } from "../dom/undo.js";
import { holdExits, hurry } from "../play/hurry.js";
import { unmarkWaiting } from "../reveals/in-view.js";
// src/runtime/attributes/saved-pages.ts
var nextTask = () => new Promise((resolve) => setTimeout(resolve));
function restUntil(root, copied) {
	hurry();
	copied.then(unmarkWaiting(root));
}
/** Keeps anything that waits or plays out of those copies. */
function restWhenSaved(root) {
	const beforeHtmxCopies = () => restUntil(root, Promise.resolve());
	const beforeTurboCopies = () => {
		const copied = nextTask().then(nextTask);
		restUntil(root, copied);
		holdExits(copied);
	};
	const stops = [
		listen(document, "turbo:before-cache", beforeTurboCopies),
		listen(document, "htmx:beforeHistorySave", beforeHtmxCopies),
		listen(document, "htmx:history:cache:before:save", beforeHtmxCopies)
	];
	return () => undoAll(stops);
}
export { restWhenSaved };
