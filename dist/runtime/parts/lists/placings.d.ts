import { type Undo } from '../../dom/index.js';
export declare const STYLE_CHANGES: MutationObserverInit;
/** Gives the `elements` the places that they had before the changes of their style. */
export declare function restorePlacings(records: MutationRecord[], elements: Set<Node>): Undo;
