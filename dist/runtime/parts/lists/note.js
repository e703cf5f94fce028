import { scrollsAround } from "../../dom/scrolling.js";
import { lifeOf } from "../../core/state.js";
import { roomOf } from "../../core/room.js";
import { frameOf, measure } from "./layout.js";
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
		const frame = frameOf(container);
		const boxes = measure(container);
		const box = boxes.get(frame);
		const timer = setTimeout(takeNote, 0, container);
		notes.set(container, {
			boxes,
			room: box && roomOf(frame, box),
			scrolls: scrollsAround(container),
			timer
		});
	}
	return notes.get(container);
}
/** For a row that is playing its exit: notes its list as the exit ends, while the row still has its last pose. */
function noteAtEndOf(row) {
	lifeOf(row).playing?.undos.push(() => {
		if (row.parentElement) noteLayout(row.parentElement);
	});
}
export { noteAtEndOf, noteLayout, takeNote };
