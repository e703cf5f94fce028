const require_state = require("../../core/state.js");
const require_errors = require("../../dom/errors.js");
const require_listen = require("../../dom/listen.js");
const require_undo = require("../../dom/undo.js");
const require_play = require("./play.js");
// src/runtime/parts/play/attribute.ts
/** A second start would shake the element out from under the pointer and back for ever. */
function onHover(element) {
	const playOnce = () => {
		if (!require_state.lifeOf(element).stopAttention) require_play.play(element);
	};
	return [require_listen.listen(element, "pointerenter", ({ pointerType }) => pointerType !== "touch" && playOnce()), require_listen.listen(element, "focus", () => element.matches(":focus-visible") && playOnce())];
}
function onEvent(element, name) {
	if (name === "hover") return onHover(element);
	const playAnew = () => {
		require_play.play(element);
	};
	if (name === "click" || name === "invalid") return [require_listen.listen(element, name, playAnew, { capture: true })];
	require_errors.report(require_errors.badArgument("data-xyz-play", name, "\"click\", \"hover\" or \"invalid\""));
	return [];
}
function wirePlay(element, value) {
	const stops = value.trim().split(/\s+/).flatMap((name) => onEvent(element, name));
	return () => require_undo.undoAll(stops);
}
exports.wirePlay = wirePlay;
