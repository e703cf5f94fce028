import { listen } from "../dom/listen.js";
import { holdExits, hurry } from "./hurry.js";
import { parts } from "./parts.js";
// src/runtime/core/saved-pages.ts
var nextTask = () => new Promise((resolve) => setTimeout(resolve));
function restWhenSaved(root) {
	function restUntil(copied) {
		hurry();
		for (const part of parts.values()) copied.then(part.onCopy?.(root));
	}
	const beforeHtmxCopies = () => restUntil(Promise.resolve());
	const beforeTurboCopies = () => {
		const copied = nextTask().then(nextTask);
		restUntil(copied);
		holdExits(copied);
	};
	return [
		listen(document, "turbo:before-cache", beforeTurboCopies),
		listen(document, "htmx:beforeHistorySave", beforeHtmxCopies),
		listen(document, "htmx:history:cache:before:save", beforeHtmxCopies)
	];
}
/** Keeps anything that waits or plays out of those copies. It plugs in as a part does, as only transitions need it. */
var savedPages = {
	name: "saved pages",
	onInit: restWhenSaved
};
export { savedPages };
