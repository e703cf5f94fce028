import { listen } from "../dom/listen.js";
// src/runtime/play/top-layer.ts
var isDialogOrPopover = (element) => element.matches("dialog,[popover]");
var isOpen = (element) => element.matches("[open],:popover-open");
function isTopmost(element) {
	return element === [...element.getRootNode().querySelectorAll(":modal,:popover-open:not([popover=manual])")].at(-1);
}
/** Until the element closes, a request to close it calls `dismiss` instead. */
function interceptEscape(element, dismiss) {
	const source = element.popover ? document : element;
	const type = element.popover ? "keydown" : "cancel";
	const isMeant = (event) => element.popover ? event.key === "Escape" && isTopmost(element) : event.target === element;
	const onRequest = (event) => {
		if (!element.isConnected) stop();
		else if (isMeant(event) && !event.defaultPrevented) {
			event.preventDefault();
			dismiss();
		}
	};
	const stop = listen(source, type, () => listen(source, type, onRequest, { once: true }), { capture: true });
	listen(element, "beforetoggle", stop, { once: true });
}
/** Opens a closed dialog or popover. Escape then calls `dismiss`, instead of closing it at once. */
function open(element, dismiss) {
	if (!element.isConnected || !isDialogOrPopover(element) || isOpen(element)) return;
	if (element.popover) element.showPopover();
	else element.showModal();
	interceptEscape(element, dismiss);
}
/** Does nothing to an element that is neither a dialog nor a popover. */
function close(element) {
	if (element.matches("[popover]:popover-open")) element.hidePopover();
	if (element.matches("dialog")) element.close();
}
export { close, isDialogOrPopover, isOpen, open };
