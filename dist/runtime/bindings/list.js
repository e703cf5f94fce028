import { glideFromNote } from "../lists/change.js";
import { mute } from "../lists/mute.js";
import { noteAtEndOf, noteLayout } from "../lists/note.js";
// src/runtime/bindings/list.ts
var LIST_ENGINE = {
	noteLayout,
	glideFromNote,
	mute,
	noteAtEndOf
};
export { LIST_ENGINE };
