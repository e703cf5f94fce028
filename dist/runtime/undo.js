// src/runtime/undo.ts
/** Runs each undo once, and leaves the list empty. */
var undoAll = (undos) => undos.splice(0).forEach((undo) => undo());
export { undoAll };
