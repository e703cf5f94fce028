const require_listen = require("../dom/listen.js");
const require_hurry = require("./hurry.js");
const require_parts = require("./parts.js");
// src/runtime/core/saved-pages.ts
var nextTask = () => new Promise((resolve) => setTimeout(resolve));
function restWhenSaved(root) {
	function restUntil(copied) {
		require_hurry.hurry();
		for (const part of require_parts.parts.values()) copied.then(part.onCopy?.(root));
	}
	const beforeHtmxCopies = () => restUntil(Promise.resolve());
	const beforeTurboCopies = () => {
		const copied = nextTask().then(nextTask);
		restUntil(copied);
		require_hurry.holdExits(copied);
	};
	return [
		require_listen.listen(document, "turbo:before-cache", beforeTurboCopies),
		require_listen.listen(document, "htmx:beforeHistorySave", beforeHtmxCopies),
		require_listen.listen(document, "htmx:history:cache:before:save", beforeHtmxCopies)
	];
}
/** Keeps anything that waits or plays out of those copies. It plugs in as a part does, as only transitions need it. */
var savedPages = {
	name: "saved pages",
	onInit: restWhenSaved
};
exports.savedPages = savedPages;
