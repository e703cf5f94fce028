import { type Undo } from '../dom/index.js';
export interface FocusKeeper {
    /** Must run in the microtask after the move. */
    restore(): void;
    stop: Undo;
}
/** Moving a node drops its focus. This remembers where in a container the focus was, to give it back. */
export declare function keepFocus(container: Element): FocusKeeper;
