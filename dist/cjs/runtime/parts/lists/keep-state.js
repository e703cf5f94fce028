const require_listen = require("../../dom/listen.js");
const require_scrolling = require("../../dom/scrolling.js");
const require_undo = require("../../dom/undo.js");
// src/runtime/parts/lists/keep-state.ts
/** A row that is taken out of the document loses its focus and scroll positions, before any observer hears of it. */
function keepState(container) {
	const scrolls = /* @__PURE__ */ new Map();
	let focused;
	const noteFocus = () => {
		const active = container.getRootNode().activeElement;
		focused = container.contains(active) ? active : void 0;
	};
	const noteFocusAfterObservers = () => queueMicrotask(() => queueMicrotask(noteFocus));
	const noteScroll = ({ target }) => {
		if (target !== container) scrolls.set(target, require_scrolling.scrollOf(target));
	};
	noteFocus();
	const stops = [
		require_listen.listen(container, "focusin", noteFocus),
		require_listen.listen(container, "focusout", noteFocusAfterObservers),
		require_listen.listen(container, "onscrollend" in container ? "scrollend" : "scroll", noteScroll, { capture: true })
	];
	return {
		restore(moved) {
			if (document.activeElement === document.body) focused?.focus({ preventScroll: true });
			for (const scroller of scrolls.keys()) if (!container.contains(scroller)) scrolls.delete(scroller);
			const wasMoved = (scroller) => [...moved].some((row) => row.contains(scroller));
			require_scrolling.restoreScrolls(new Map([...scrolls].filter(([scroller]) => wasMoved(scroller))));
		},
		stop: () => require_undo.undoAll(stops)
	};
}
exports.keepState = keepState;
