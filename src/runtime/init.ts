import { badArgument } from './arguments.js';
import { listen } from './dom.js';
import { group } from './group.js';
import { revealElements } from './reveal.js';
import { syncButtons, TOGGLE_ATTRIBUTE, wireButton } from './toggle-button.js';
import type { Undo } from './types.js';
import { undoAll } from './undo.js';

type Root = Document | ShadowRoot | Element;

const wireReveal = (element: Element, value: string): Undo => revealElements([element], { repeat: value == 'repeat' });

/** Children that the parser adds are no change, so this waits for it. */
function wireGroup(container: Element): Undo {
  if (document.readyState != 'loading') return group(container);
  let undo = listen(document, 'readystatechange', () => {
    undo();
    undo = group(container);
  });
  return () => undo();
}

/** Keeps `wire` applied to exactly the elements in `root` that have the attribute. */
function track(root: Root, attribute: string, wire: (element: Element, value: string) => Undo) {
  const wired = new Map<Element, [value: string, undo: Undo]>();
  let active = true;

  const update = (element: Element): void => {
    const value = active && root.contains(element) ? element.getAttribute?.(attribute) : null;
    if (value == wired.get(element)?.[0]) return;
    wired.get(element)?.[1]();
    wired.delete(element);
    if (value != null) wired.set(element, [value, wire(element, value)]);
  };

  return {
    scan(node: Node): void {
      update(node as Element);
      (node as Element).querySelectorAll?.(`[${attribute}]`).forEach(update);
    },
    stop(): void {
      active = false;
      for (const element of wired.keys()) update(element);
    },
  };
}

/** Wires the `data-xyz-*` attributes in `root`, also on elements added later. Returns a function that undoes it. */
export function init(root: Root = document): Undo {
  if (!root?.querySelectorAll) throw badArgument('root', 'a document, a shadow root or an element');
  const wirings = { [TOGGLE_ATTRIBUTE]: wireButton, 'data-xyz-reveal': wireReveal, 'data-xyz-group': wireGroup };
  const trackers = Object.entries(wirings).map(([attribute, wire]) => track(root, attribute, wire));
  const scan = (node: Node): void => trackers.forEach((tracker) => tracker.scan(node));

  const observer = new MutationObserver((records) => {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName == 'hidden') syncButtons(target);
      else for (const node of attributeName ? [target] : [...removedNodes, ...addedNodes]) scan(node);
    }
    syncButtons();
  });
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['hidden', ...Object.keys(wirings)] });
  // `toggle` comes from dialogs and popovers.
  const stops = ['xyz:start', 'xyz:end', 'toggle'].map((type) =>
    listen(root, type, (event) => syncButtons(event.target), true),
  );
  scan(root);
  syncButtons();

  return () => {
    observer.disconnect();
    undoAll(stops);
    for (const tracker of trackers) tracker.stop();
  };
}
