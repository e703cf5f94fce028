const require_top_layer = require("../../core/top-layer.js");
const require_platform = require("../../dom/platform.js");
const require_intercept = require("./intercept.js");
// src/runtime/parts/dialogs/index.ts
/** In a unit test the core only sets `open`. This does what a browser would do besides. */
function pretend(element, isShown) {
	if (element.hasAttribute("popover")) element.style.display = isShown ? "block" : "none";
	if (isShown || !element.matches("dialog[open]")) return;
	element.removeAttribute("open");
	element.dispatchEvent(new Event("close"));
}
var part = {
	name: "dialogs",
	onShow(element, dismiss) {
		if (!element.isConnected || !require_top_layer.isDialogOrPopover(element)) return;
		if (!require_platform.canAnimate()) pretend(element, true);
		require_intercept.interceptClosing(element, dismiss);
	},
	onHide(element) {
		require_intercept.stopIntercepting(element);
		if (!require_platform.canAnimate() && require_top_layer.isDialogOrPopover(element)) pretend(element, false);
	}
};
exports.part = part;
