const require_change = require("../lists/change.js");
const require_mute = require("../lists/mute.js");
const require_note = require("../lists/note.js");
// src/runtime/bindings/list.ts
var LIST_ENGINE = {
	noteLayout: require_note.noteLayout,
	glideFromNote: require_change.glideFromNote,
	mute: require_mute.mute,
	noteAtEndOf: require_note.noteAtEndOf
};
exports.LIST_ENGINE = LIST_ENGINE;
