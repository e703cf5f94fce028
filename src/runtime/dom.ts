import type { StyledElement, Undo } from './types.js';

export const styleOf = (element: Element): CSSStyleDeclaration => getComputedStyle(element);

/** A value of null removes the attribute. */
const writeAttribute = (element: Element, name: string, value: string | null): void =>
  value == null ? element.removeAttribute(name) : element.setAttribute(name, value);

export function overrideAttribute(element: Element, name: string, value: string | null): Undo {
  const own = element.getAttribute(name);
  writeAttribute(element, name, value);
  // A value that someone else has written meanwhile stays.
  return () => element.getAttribute(name) === value && writeAttribute(element, name, own);
}

/** Emptying `classList` or `style` leaves an empty attribute behind. */
export const dropIfEmpty = (element: Element, name: string): void => {
  if (!element.getAttribute(name)) element.removeAttribute(name);
};

/** Adds declarations to an element's inline style. The undo brings back what they replaced. */
export function overrideStyle(element: Element, css: string): Undo {
  const { style } = element as StyledElement;
  const ours = new Option().style;
  ours.cssText = css;
  const own = [...ours].map((name) => [name, style.getPropertyValue(name)] as const);
  style.cssText += css;
  return () => {
    for (const [name, value] of own) style.setProperty(name, value);
    dropIfEmpty(element, 'style');
  };
}

/** Forces an inline style, or clears it when given no value. So does the undo. */
export function setStyle(element: StyledElement, name: string, value: string | number = ''): Undo {
  element.style.setProperty(name, value as string, 'important');
  dropIfEmpty(element, 'style');
  return () => setStyle(element, name);
}

export function listen(target: EventTarget, type: string, listener: (event: Event) => void, capture?: boolean): Undo {
  target.addEventListener(type, listener, capture);
  return () => target.removeEventListener(type, listener, capture);
}
