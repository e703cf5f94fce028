import type { Undo } from './types.js';

/** Runs each undo once, and leaves the list empty. */
export const undoAll = (undos: Undo[]): void => undos.splice(0).forEach((undo) => undo());
