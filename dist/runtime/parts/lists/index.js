import { listen } from "../../dom/listen.js";
import { undoAll } from "../../dom/undo.js";
import { glideFromNote } from "./change.js";
import { animateOnce } from "./group.js";
import { mute } from "./mute.js";
import { noteAtEndOf, noteLayout } from "./note.js";
import { playRows } from "./play-rows.js";
// src/runtime/parts/lists/index.ts
/** Children that the parser adds are no change, so this waits for it. */
function wire(container) {
	const start = () => animateOnce(container, {});
	if (document.readyState !== "loading") return start();
	const undos = [listen(document, "readystatechange", () => undos.push(start()), { once: true })];
	return () => undoAll(undos);
}
var engine = {
	noteLayout,
	glideFromNote,
	mute,
	noteAtEndOf,
	playRows
};
var part = {
	name: "lists",
	attribute: "data-xyz-group",
	wire
};
export { engine, part };
