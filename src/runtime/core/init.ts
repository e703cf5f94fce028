// Keeping each part wired to exactly the elements that have its attribute.
import { badArgument, undoAll, type Undo } from '../dom/index.js';
import { addPart, parts, type Part } from './parts.js';

export type Root = Document | ShadowRoot | Element;

/** The elements that one part is wired to, each with the value that its attribute had then. */
type Wired = Map<Element, { value: string; undo: Undo }>;

/** For each call of `init` that is in force, what makes it take up new parts. */
const partListeners = new Set<() => void>();

/** Adds a part, which may come after `init` has been called. */
export function plugIn(part: Part): void {
  addPart(part);
  partListeners.forEach((listener) => listener());
}

/**
 * Makes the `data-xyz-*` attributes work in `root`, also on elements that are added later.
 * The script-tag files call it for you. It returns a function that stops it.
 *
 * @example
 * const stop = init();
 */
export function init(root: Root = document): Undo {
  if (!root?.querySelectorAll) throw badArgument('root', root, 'a document, a shadow root or an element');
  const wiredByPart = new Map<Part, Wired>();
  const stops: Undo[] = [];
  let selector = '';

  function update(element: Element): void {
    const isInside = root.contains(element);
    wiredByPart.forEach((wired, part) => {
      const written = isInside && part.attribute ? element.getAttribute(part.attribute) : null;
      // That is how JSX and Vue write an attribute whose condition is false.
      const value = written === 'false' ? null : written;
      const old = wired.get(element);
      if (value === old?.value) return;
      old?.undo();
      wired.delete(element);
      if (value !== null) wired.set(element, { value, undo: part.wire!(element, value) });
    });
  }

  /** Looks at a node that has come or gone, and at all below it. */
  function scan(node: Node): void {
    if (node.nodeType === Node.ELEMENT_NODE) update(node as Element);
    (node as Partial<Root>).querySelectorAll?.(selector).forEach(update);
  }

  const observer = new MutationObserver((records) => {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName) update(target as Element);
      else [...removedNodes, ...addedNodes].forEach(scan);
    }
  });

  function followParts(): void {
    for (const part of parts.values()) {
      if (wiredByPart.has(part)) continue;
      wiredByPart.set(part, new Map());
      stops.push(...(part.onInit?.(root) ?? []));
    }
    const attributeFilter = [...wiredByPart.keys()].flatMap((part) => part.attribute ?? []);
    selector = `[${attributeFilter.join('],[')}]`;
    observer.observe(root, { subtree: true, childList: true, attributeFilter });
    scan(root);
  }

  partListeners.add(followParts);
  followParts();

  return () => {
    observer.disconnect();
    partListeners.delete(followParts);
    undoAll(stops);
    for (const wired of wiredByPart.values()) wired.forEach(({ undo }) => undo());
    wiredByPart.clear();
  };
}
