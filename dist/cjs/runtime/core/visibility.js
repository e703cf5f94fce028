const require_attributes = require("../dom/attributes.js");
const require_style = require("../dom/style.js");
const require_top_layer = require("./top-layer.js");
// src/runtime/core/visibility.ts
/** The inline `display` that `hide` had to overwrite. */
var ownDisplay = /* @__PURE__ */ new WeakMap();
var isHidden = (element) => element.hasAttribute("hidden") || require_top_layer.isDialogOrPopover(element) && !require_top_layer.isOpen(element) || require_style.styleOf(element).display === "none";
function show(element) {
	element.removeAttribute("hidden");
	if (element.style.display === "none") {
		element.style.display = ownDisplay.get(element) ?? "";
		require_attributes.dropIfEmpty(element, "style");
	}
}
function hide(elements) {
	for (const element of elements) element.setAttribute("hidden", "");
	const stillShown = elements.filter((element) => element.isConnected && require_style.styleOf(element).display !== "none");
	for (const element of stillShown) {
		ownDisplay.set(element, element.style.display);
		require_style.setStyle(element, "display", "none");
	}
}
exports.hide = hide;
exports.isHidden = isHidden;
exports.show = show;
