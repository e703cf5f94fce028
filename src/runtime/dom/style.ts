import { dropIfEmpty } from './attributes.js';
import type { Undo } from './undo.js';

/** HTML, SVG and MathML elements all have a `style`. */
export type StyledElement = Element & ElementCSSInlineStyle;

export const styleOf = (element: Element): CSSStyleDeclaration => getComputedStyle(element);

/** Adds declarations to an element's inline style. The undo brings back what they replaced. */
export function overrideStyle(element: Element, css: string): Undo {
  const { style } = element as StyledElement;
  const ours = document.createElement('div').style;
  ours.cssText = css;
  const replaced = new Map([...ours].map((name) => [name, style.getPropertyValue(name)]));
  style.cssText += css;
  return () => {
    for (const [name, value] of replaced) style.setProperty(name, value);
    dropIfEmpty(element, 'style');
  };
}

/** Forces one inline property. The undo clears it. */
export function setStyle(element: StyledElement, name: string, value: string | number): Undo {
  element.style.setProperty(name, String(value), 'important');
  return () => {
    element.style.removeProperty(name);
    dropIfEmpty(element, 'style');
  };
}
