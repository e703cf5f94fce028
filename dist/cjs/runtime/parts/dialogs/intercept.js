const require_top_layer = require("../../core/top-layer.js");
const require_platform = require("../../dom/platform.js");
const require_listen = require("../../dom/listen.js");
const require_undo = require("../../dom/undo.js");
// src/runtime/parts/dialogs/intercept.ts
/** The open elements whose closing is intercepted: when that began, and what stops it. */
var interceptions = /* @__PURE__ */ new WeakMap();
var stopIntercepting = (element) => require_undo.undoAll(interceptions.get(element)?.stops ?? []);
/** The top layer is in the order of opening. Where that is not known, the order of the document is the best guess. */
function isTopmost(element) {
	const layers = element.getRootNode().querySelectorAll(":modal,:popover-open:not([popover=manual])");
	const isOlder = (layer, other) => (interceptions.get(layer)?.since ?? 1e400) < (interceptions.get(other)?.since ?? -1e400);
	return layers.length > 0 && element === [...layers].reduce((top, layer) => isOlder(layer, top) ? top : layer);
}
/** The arguments of the call of `requestClose` that is under way. Its `cancel` event does not carry them. */
var requested;
function noteRequests(dialog) {
	if (!("requestClose" in dialog)) return () => {};
	const requestClose = dialog.requestClose.bind(dialog);
	dialog.requestClose = (...input) => {
		requested = input;
		requestClose(...input);
		requested = void 0;
	};
	return () => Reflect.deleteProperty(dialog, "requestClose");
}
/** Whether it is the dialog that is cancelled, and not a field in it. After Escape it must not keep its last answer. */
function takeCancel(dialog, { target }) {
	if (target === dialog) dialog.returnValue = requested ? requested[0] ?? dialog.returnValue : "";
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
	const stop = () => require_undo.undoAll(stops);
	interceptions.set(element, {
		since: performance.now(),
		stops
	});
	function intercept(source, type, isMeant) {
		const onRequest = (event) => {
			if (!element.isConnected || !require_top_layer.isOpen(element)) stop();
			else if (!event.defaultPrevented && isMeant(event)) {
				event.preventDefault();
				dismiss();
			}
		};
		stops.push(require_listen.listen(source, type, () => require_listen.listen(source, type, onRequest, { once: true }), { capture: true }));
	}
	if (element.hasAttribute("popover")) intercept(document, "keydown", ({ key }) => key === "Escape" && (!require_platform.canAnimate() || isTopmost(element)));
	else {
		stops.push(noteRequests(element));
		intercept(element, "cancel", (event) => takeCancel(element, event));
		intercept(element.getRootNode(), "submit", (event) => takeResult(element, event));
	}
	const stopIfClosed = () => {
		if (!require_top_layer.isOpen(element)) stop();
	};
	stops.push(require_listen.listen(element, "beforetoggle", stop), require_listen.listen(element, "close", stopIfClosed));
}
exports.interceptClosing = interceptClosing;
exports.stopIntercepting = stopIntercepting;
