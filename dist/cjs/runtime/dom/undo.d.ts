export type Undo = () => void;
/** Runs each undo once, the latest first, and leaves the list empty. */
export declare function undoAll(undos: Undo[]): void;
