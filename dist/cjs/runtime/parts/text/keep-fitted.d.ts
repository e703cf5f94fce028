import { type Undo } from '../../dom/index.js';
/** Fits the split text in some elements now, if it needs it. That costs far less before its pieces move than after. */
export declare function fitNow(elements: Element[]): void;
/** For text that was changed in place. */
export declare function refit(element: Element): void;
export declare function keepFitted(element: Element): Undo;
