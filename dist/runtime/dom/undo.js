// src/runtime/dom/undo.ts
/** Runs each undo once, and leaves the list empty. */
function undoAll(undos) {
	for (const undo of undos.splice(0)) undo();
}
export { undoAll };
