import { dropIfEmpty } from "../dom/attributes.js";
import { setStyle, styleOf } from "../dom/style.js";
import { isDialogOrPopover, isOpen } from "./top-layer.js";
// src/runtime/core/visibility.ts
/** The inline `display` that `hide` had to overwrite. */
var ownDisplay = /* @__PURE__ */ new WeakMap();
var isHidden = (element) => element.hasAttribute("hidden") || isDialogOrPopover(element) && !isOpen(element) || styleOf(element).display === "none";
function show(element) {
	element.removeAttribute("hidden");
	if (element.style.display === "none") {
		element.style.display = ownDisplay.get(element) ?? "";
		dropIfEmpty(element, "style");
	}
}
function hide(elements) {
	for (const element of elements) element.setAttribute("hidden", "");
	const stillShown = elements.filter((element) => element.isConnected && styleOf(element).display !== "none");
	for (const element of stillShown) {
		ownDisplay.set(element, element.style.display);
		setStyle(element, "display", "none");
	}
}
export { hide, isHidden, show };
