const require_listen = require("../../dom/listen.js");
const require_undo = require("../../dom/undo.js");
const require_change = require("./change.js");
const require_group = require("./group.js");
const require_mute = require("./mute.js");
const require_note = require("./note.js");
const require_play_rows = require("./play-rows.js");
// src/runtime/parts/lists/index.ts
/** Children that the parser adds are no change, so this waits for it. */
function wire(container) {
	const start = () => require_group.animateOnce(container, {});
	if (document.readyState !== "loading") return start();
	const undos = [require_listen.listen(document, "readystatechange", () => undos.push(start()), { once: true })];
	return () => require_undo.undoAll(undos);
}
var engine = {
	noteLayout: require_note.noteLayout,
	glideFromNote: require_change.glideFromNote,
	mute: require_mute.mute,
	noteAtEndOf: require_note.noteAtEndOf,
	playRows: require_play_rows.playRows
};
var part = {
	name: "lists",
	attribute: "data-xyz-group",
	wire
};
exports.engine = engine;
exports.part = part;
