// src/runtime/dom/undo.ts
/** Runs each undo once, the latest first, and leaves the list empty. */
function undoAll(undos) {
	for (const undo of undos.splice(0).reverse()) undo();
}
exports.undoAll = undoAll;
