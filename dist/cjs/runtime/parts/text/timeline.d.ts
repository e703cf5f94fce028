import { type Undo } from '../../dom/index.js';
/** A class in the markup stays on for good, and Chromium cannot find text across boxes. */
export declare function restAfterEntrance(element: Element): Undo;
export declare function forgetSplit(element: Element): void;
/** New pieces would start from the beginning. This winds them on to where those before them had got. */
export declare function resume(element: Element): void;
