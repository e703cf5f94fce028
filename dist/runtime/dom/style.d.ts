import type { Undo } from './undo.js';
/** HTML, SVG and MathML elements all have a `style`. */
export type StyledElement = Element & ElementCSSInlineStyle;
export declare const styleOf: (element: Element) => CSSStyleDeclaration;
/** A computed length, in px. What is no length, such as `normal`, counts as 0. */
export declare const lengthIn: (element: Element, property: string) => number;
/**
 * Adds declarations to an element's inline style. The undo brings back what they replaced. It does that as text, since
 * the parts of a shorthand with a variable in it, such as `margin: var(--gap)`, cannot be read one by one.
 */
export declare function overrideStyle(element: Element, css: string): Undo;
/** Forces one inline property, which must not be a shorthand. The undo brings back the value that it had. */
export declare function setStyle(element: StyledElement, name: string, value: string | number): Undo;
