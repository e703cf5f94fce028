import { dropIfEmpty } from './attributes.js';
import type { Undo } from './undo.js';

/** HTML, SVG and MathML elements all have a `style`. */
export type StyledElement = Element & ElementCSSInlineStyle;

export const styleOf = (element: Element): CSSStyleDeclaration => getComputedStyle(element);

/** A computed length, in px. What is no length, such as `normal`, counts as 0. */
export const lengthIn = (element: Element, property: string): number =>
  parseFloat(styleOf(element).getPropertyValue(property)) || 0;

/** A list of declarations that belongs to nothing on the page. */
function parse(css: string): CSSStyleDeclaration {
  const { style } = document.createElement('div');
  style.cssText = css;
  return style;
}

/**
 * Adds declarations to an element's inline style. The undo brings back what they replaced. It does that as text, since
 * the parts of a shorthand with a variable in it, such as `margin: var(--gap)`, cannot be read one by one.
 */
export function overrideStyle(element: Element, css: string): Undo {
  const { style } = element as StyledElement;
  const own = parse(style.cssText);
  style.cssText += css;
  const written = new Map(Array.from(parse(css), (name) => [name, style.getPropertyValue(name)]));
  return () => {
    // What others have taken off or changed meanwhile stays so.
    const present = Array.from(style);
    for (const name of Array.from(own)) if (!present.includes(name)) own.removeProperty(name);
    for (const [name, value] of written) if (style.getPropertyValue(name) === value) style.removeProperty(name);
    style.cssText = own.cssText + style.cssText;
    dropIfEmpty(element, 'style');
  };
}

/** Forces one inline property, which must not be a shorthand. The undo brings back the value that it had. */
export function setStyle(element: StyledElement, name: string, value: string | number): Undo {
  const own = element.style.getPropertyValue(name);
  element.style.setProperty(name, String(value), 'important');
  return () => {
    element.style.setProperty(name, own);
    dropIfEmpty(element, 'style');
  };
}
