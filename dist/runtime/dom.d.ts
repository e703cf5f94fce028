import type { StyledElement, Undo } from './types.js';
export declare const styleOf: (element: Element) => CSSStyleDeclaration;
export declare function overrideAttribute(element: Element, name: string, value: string | null): Undo;
/** Emptying `classList` or `style` leaves an empty attribute behind. */
export declare const dropIfEmpty: (element: Element, name: string) => void;
/** Adds declarations to an element's inline style. The undo brings back what they replaced. */
export declare function overrideStyle(element: Element, css: string): Undo;
/** Forces an inline style, or clears it when given no value. So does the undo. */
export declare function setStyle(element: StyledElement, name: string, value?: string | number): Undo;
export declare function listen(target: EventTarget, type: string, listener: (event: Event) => void, capture?: boolean): Undo;
