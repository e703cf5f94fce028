import { lifeOf } from "../../core/state.js";
import { badArgument, report } from "../../dom/errors.js";
import { listen } from "../../dom/listen.js";
import { undoAll } from "../../dom/undo.js";
import { play } from "./play.js";
// src/runtime/parts/play/attribute.ts
/** A second start would shake the element out from under the pointer and back for ever. */
function onHover(element) {
	const playOnce = () => {
		if (!lifeOf(element).stopAttention) play(element);
	};
	return [listen(element, "pointerenter", ({ pointerType }) => pointerType !== "touch" && playOnce()), listen(element, "focus", () => element.matches(":focus-visible") && playOnce())];
}
function onEvent(element, name) {
	if (name === "hover") return onHover(element);
	const playAnew = () => {
		play(element);
	};
	if (name === "click" || name === "invalid") return [listen(element, name, playAnew, { capture: true })];
	report(badArgument("data-xyz-play", name, "\"click\", \"hover\" or \"invalid\""));
	return [];
}
function wirePlay(element, value) {
	const stops = value.trim().split(/\s+/).flatMap((name) => onEvent(element, name));
	return () => undoAll(stops);
}
export { wirePlay };
