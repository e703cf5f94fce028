import { listen } from "../../dom/listen.js";
import { undoAll } from "../../dom/undo.js";
import { glideFromNote } from "./change.js";
import { group } from "./group.js";
import { mute } from "./mute.js";
import { noteAtEndOf, noteLayout } from "./note.js";
// src/runtime/parts/lists/index.ts
/** Children that the parser adds are no change, so this waits for it. */
function wire(container) {
	if (document.readyState !== "loading") return group(container);
	const undos = [listen(document, "readystatechange", () => undos.push(group(container)), { once: true })];
	return () => undoAll(undos);
}
var engine = {
	noteLayout,
	glideFromNote,
	mute,
	noteAtEndOf
};
var part = {
	name: "lists",
	attribute: "data-xyz-group",
	wire,
	engine
};
export { engine, part };
