import type { Undo } from '../dom/index.js';

export type Root = Document | ShadowRoot | Element;

/** Makes an element do what its attribute asks. */
export type Wire = (element: Element, value: string) => Undo;

export interface Tracker {
  /** Looks at a node that has come, gone or changed, and at all below it. */
  scan(node: Node): void;
  stop(): void;
}

const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

/** Keeps `wire` applied to exactly the elements in `root` that have the attribute. */
export function createTracker(root: Root, attribute: string, wire: Wire): Tracker {
  const wired = new Map<Element, { value: string; undo: Undo }>();

  function unwire(element: Element): void {
    wired.get(element)?.undo();
    wired.delete(element);
  }

  function update(element: Element): void {
    const value = root.contains(element) ? element.getAttribute(attribute) : null;
    if (value === wired.get(element)?.value) return;
    unwire(element);
    if (value !== null) wired.set(element, { value, undo: wire(element, value) });
  }

  return {
    scan(node) {
      if (isElement(node)) update(node);
      if (isElement(node) || node === root) (node as Root).querySelectorAll(`[${attribute}]`).forEach(update);
    },
    stop: () => [...wired.keys()].forEach(unwire),
  };
}
