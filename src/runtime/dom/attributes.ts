import type { Undo } from './undo.js';

function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** A value of null removes the attribute. The undo spares a value that someone else has written meanwhile. */
export function overrideAttribute(element: Element, name: string, value: string | null): Undo {
  const own = element.getAttribute(name);
  writeAttribute(element, name, value);
  return () => {
    if (element.getAttribute(name) === value) writeAttribute(element, name, own);
  };
}

/** Emptying `classList` or `style` leaves an empty attribute behind. */
export function dropIfEmpty(element: Element, name: string): void {
  if (!element.getAttribute(name)) element.removeAttribute(name);
}
