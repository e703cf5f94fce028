export type Undo = () => void;
/** Runs each undo once, and leaves the list empty. */
export declare function undoAll(undos: Undo[]): void;
