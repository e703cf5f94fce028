import { canAnimate } from "../dom/platform.js";
import { listen } from "../dom/listen.js";
import { undoAll } from "../dom/undo.js";
// src/runtime/play/top-layer.ts
var isDialogOrPopover = (element) => element.matches("dialog,[popover]");
var isOpen = (element) => element.hasAttribute("open") || canAnimate() && element.matches(":popover-open");
/** The open elements whose closing is intercepted: when that began, and what stops it. */
var interceptions = /* @__PURE__ */ new WeakMap();
var stopIntercepting = (element) => undoAll(interceptions.get(element)?.stops ?? []);
/** The top layer is in the order of opening. Where that is not known, the order of the document is the best guess. */
function isTopmost(element) {
	const layers = element.getRootNode().querySelectorAll(":modal,:popover-open:not([popover=manual])");
	const isOlder = (layer, other) => (interceptions.get(layer)?.since ?? 1e400) < (interceptions.get(other)?.since ?? -1e400);
	return layers.length > 0 && element === [...layers].reduce((top, layer) => isOlder(layer, top) ? top : layer);
}
/** Whether it is the dialog that is cancelled, and not a field in it. Then it must not keep its last answer. */
function takeCancel(dialog, { target }) {
	if (target === dialog) dialog.returnValue = "";
	return target === dialog;
}
/** Whether a form asks its dialog to close, in which case the dialog is given its result. */
function takeResult(dialog, { target, submitter }) {
	const form = target;
	const closes = (submitter?.getAttribute("formmethod") ?? form.getAttribute("method"))?.toLowerCase() === "dialog" && form.closest("dialog") === dialog;
	if (closes) dialog.returnValue = submitter?.getAttribute("value") ?? dialog.returnValue;
	return closes;
}
/** Until the element closes, a request to close it calls `dismiss` instead. */
function interceptClosing(element, dismiss) {
	stopIntercepting(element);
	const stops = [];
	const stop = () => undoAll(stops);
	interceptions.set(element, {
		since: performance.now(),
		stops
	});
	function intercept(source, type, isMeant) {
		const onRequest = (event) => {
			if (!element.isConnected || !isOpen(element)) stop();
			else if (!event.defaultPrevented && isMeant(event)) {
				event.preventDefault();
				dismiss();
			}
		};
		stops.push(listen(source, type, () => listen(source, type, onRequest, { once: true }), { capture: true }));
	}
	if (element.hasAttribute("popover")) intercept(document, "keydown", ({ key }) => key === "Escape" && (!canAnimate() || isTopmost(element)));
	else {
		intercept(element, "cancel", (event) => takeCancel(element, event));
		intercept(element.getRootNode(), "submit", (event) => takeResult(element, event));
	}
	const stopIfClosed = () => {
		if (!isOpen(element)) stop();
	};
	stops.push(listen(element, "beforetoggle", stop), listen(element, "close", stopIfClosed));
}
/** Where nothing is drawn there is no top layer either, so an attribute and a style stand in. */
function pretend(element, isShown) {
	const closes = !isShown && element.matches("dialog[open]");
	element.toggleAttribute("open", isShown);
	if (element.hasAttribute("popover")) element.style.display = isShown ? "block" : "none";
	if (closes) element.dispatchEvent(new Event("close"));
}
/** Opens a dialog or popover. Escape, or the submitting of a dialog's form, then calls `dismiss`. */
function open(element, dismiss) {
	if (!element.isConnected || !isDialogOrPopover(element)) return;
	if (!canAnimate()) pretend(element, true);
	else if (element.popover && !isOpen(element)) element.showPopover();
	else if (!isOpen(element)) element.showModal();
	interceptClosing(element, dismiss);
}
/** Does nothing to an element that is neither a dialog nor a popover. */
function close(element) {
	if (!isDialogOrPopover(element)) return;
	stopIntercepting(element);
	if (!canAnimate()) pretend(element, false);
	else if (element.matches(":popover-open")) element.hidePopover();
	else if (element.matches("dialog")) element.close();
}
export { close, isDialogOrPopover, isOpen, open };
