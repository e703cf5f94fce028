import { type Undo } from '../../dom/index.js';
export interface StateKeeper {
    /** Gives rows back what they lost by being moved. It must run in the microtask after the move. */
    restore(moved: Set<Node>): void;
    stop: Undo;
}
/** A row that is taken out of the document loses its focus and scroll positions, before any observer hears of it. */
export declare function keepState(container: Element): StateKeeper;
