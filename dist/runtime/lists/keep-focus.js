import { listen } from "../dom/listen.js";
import { undoAll } from "../dom/undo.js";
// src/runtime/lists/keep-focus.ts
/** Moving a node drops its focus. This remembers where in a container the focus was, to give it back. */
function keepFocus(container) {
	let focused;
	const note = () => {
		const active = container.getRootNode().activeElement;
		focused = container.contains(active) ? active : void 0;
	};
	const noteAfterObservers = () => queueMicrotask(() => queueMicrotask(note));
	note();
	const stops = [listen(container, "focusin", note), listen(container, "focusout", noteAfterObservers)];
	return {
		restore() {
			if (document.activeElement === document.body) focused?.focus({ preventScroll: true });
		},
		stop: () => undoAll(stops)
	};
}
export { keepFocus };
