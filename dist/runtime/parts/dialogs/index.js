import { isDialogOrPopover } from "../../core/top-layer.js";
import { canAnimate } from "../../dom/platform.js";
import { interceptClosing, stopIntercepting } from "./intercept.js";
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
		if (!element.isConnected || !isDialogOrPopover(element)) return;
		if (!canAnimate()) pretend(element, true);
		interceptClosing(element, dismiss);
	},
	onHide(element) {
		stopIntercepting(element);
		if (!canAnimate() && isDialogOrPopover(element)) pretend(element, false);
	}
};
export { part };
