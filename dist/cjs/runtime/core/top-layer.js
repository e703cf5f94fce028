const require_platform = require("../dom/platform.js");
// src/runtime/core/top-layer.ts
var isDialogOrPopover = (element) => element.matches("dialog,[popover]");
var isOpen = (element) => element.hasAttribute("open") || require_platform.canAnimate() && element.matches(":popover-open");
/** Opens or closes a dialog or popover, and does nothing to any other element. */
function setOpen(element, shouldBeOpen) {
	if (!isDialogOrPopover(element) || isOpen(element) === shouldBeOpen) return;
	if (!require_platform.canAnimate()) element.toggleAttribute("open", shouldBeOpen);
	else if (element.popover && !element.hasAttribute("open")) element.togglePopover(shouldBeOpen);
	else if (shouldBeOpen) element.showModal();
	else element.close();
}
exports.isDialogOrPopover = isDialogOrPopover;
exports.isOpen = isOpen;
exports.setOpen = setOpen;
