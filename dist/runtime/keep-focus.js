import { listen } from "./dom.js";
import { undoAll } from "./undo.js";
// src/runtime/keep-focus.ts
/** Moving a node drops its focus. `restore` gives it back, and must run in the microtask after the move. */
function keepFocus(container) {
	let focused;
	const note = () => {
		const active = container.getRootNode().activeElement;
		focused = container.contains(active) ? active : void 0;
	};
	note();
	const stops = [listen(container, "focusin", note), listen(container, "focusout", () => void Promise.resolve().then().then(note))];
	return [() => {
		if (document.activeElement == document.body) focused?.focus({ preventScroll: true });
	}, () => undoAll(stops)];
}
export { keepFocus };
