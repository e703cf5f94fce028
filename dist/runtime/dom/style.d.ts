import type { Undo } from './undo.js';
/** HTML, SVG and MathML elements all have a `style`. */
export type StyledElement = Element & ElementCSSInlineStyle;
export declare const styleOf: (element: Element) => CSSStyleDeclaration;
/** Adds declarations to an element's inline style. The undo brings back what they replaced. */
export declare function overrideStyle(element: Element, css: string): Undo;
/** Forces one inline property. The undo clears it. */
export declare function setStyle(element: StyledElement, name: string, value: string | number): Undo;
