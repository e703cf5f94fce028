import type { Undo } from './types.js';
/** Runs each undo once, and leaves the list empty. */
export declare const undoAll: (undos: Undo[]) => void;
