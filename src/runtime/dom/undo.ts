export type Undo = () => void;

/** Runs each undo once, the latest first, and leaves the list empty. */
export function undoAll(undos: Undo[]): void {
  for (const undo of undos.splice(0).reverse()) undo();
}
