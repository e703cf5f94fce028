const require_scrolling = require("../../dom/scrolling.js");
const require_state = require("../../core/state.js");
const require_room = require("../../core/room.js");
const require_layout = require("./layout.js");
// src/runtime/parts/lists/note.ts
var notes = /* @__PURE__ */ new WeakMap();
function takeNote(container) {
	const note = notes.get(container);
	notes.delete(container);
	clearTimeout(note?.timer);
	return note;
}
/** Notes how a list is drawn. Of several calls before one glide, the first counts. */
function noteLayout(container) {
	if (!notes.has(container)) {
		const frame = require_layout.frameOf(container);
		const boxes = require_layout.measure(container);
		const box = boxes.get(frame);
		const timer = setTimeout(takeNote, 0, container);
		notes.set(container, {
			boxes,
			room: box && require_room.roomOf(frame, box),
			scrolls: require_scrolling.scrollsAround(container),
			timer
		});
	}
	return notes.get(container);
}
/** For a row that is playing its exit: notes its list as the exit ends, while the row still has its last pose. */
function noteAtEndOf(row) {
	require_state.lifeOf(row).playing?.undos.push(() => {
		if (row.parentElement) noteLayout(row.parentElement);
	});
}
exports.noteAtEndOf = noteAtEndOf;
exports.noteLayout = noteLayout;
exports.takeNote = takeNote;
