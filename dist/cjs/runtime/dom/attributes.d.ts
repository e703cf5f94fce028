import type { Undo } from './undo.js';
/** A value of null removes the attribute. The undo spares a value that someone else has written meanwhile. */
export declare function overrideAttribute(element: Element, name: string, value: string | null): Undo;
/** Emptying `classList` or `style` leaves an empty attribute behind. */
export declare function dropIfEmpty(element: Element, name: string): void;
