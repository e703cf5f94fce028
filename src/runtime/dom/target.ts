import { badArgument } from './errors.js';
import type { StyledElement } from './style.js';

/** An element, any iterable of elements, or a selector for the document. */
export type Target = Element | Iterable<Element> | string;

function candidatesOf(target: Target): Iterable<Element> {
  if (typeof target === 'string') return document.querySelectorAll(target);
  // A form or a select is iterable too, so this test comes first. `instanceof` would refuse an iframe's elements.
  return 'nodeType' in target ? [target] : target;
}

/** `name` is what the caller calls this argument. */
export function toElements(target: Target, name = 'target'): StyledElement[] {
  try {
    const candidates = [...candidatesOf(target)] as StyledElement[];
    if (candidates.every(({ nodeType, style }) => nodeType && style)) return candidates;
  } catch {
    // An invalid selector and a value that cannot be iterated get the same advice.
  }
  throw badArgument(name, target, 'an element, elements or a selector');
}
