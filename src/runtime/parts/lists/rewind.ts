// An observer hears of a change only afterwards. To measure the list as it was, the change is undone for a moment.
import {
  noteScrollsIn,
  overrideStyle,
  restoreScrolls,
  scrollOf,
  scrollsAround,
  undoAll,
  type Scrolls,
  type Undo,
} from '../../dom/index.js';
import { FEW_ROWS, frameOf } from './layout.js';

/**
 * Makes `nodes` the children. Only those that the page itself has just `touched` are moved, as moving one drops
 * its focus and reloads its iframes.
 */
function arrange(container: Element, nodes: Node[], touched: Set<Node>): void {
  const wanted = new Set(nodes);
  for (const node of [...container.childNodes]) if (!wanted.has(node)) node.remove();
  let next: Node | null = null;
  for (const node of nodes.toReversed()) {
    const isInPlace = node.parentNode === container && (!touched.has(node) || node.nextSibling === next);
    // Unlike inserting, moving keeps a popover or a dialog open, and an iframe loaded.
    const canMove = node.parentNode === container && container.isConnected && 'moveBefore' in container;
    if (!isInPlace) container[canMove ? 'moveBefore' : 'insertBefore'](node, next);
    next = node;
  }
}

/** The positions that the page may have set for its new rows. With the `gone` ones back, reading clamps none. */
function scrollsWithAllRows(container: Element, gone: Node[]): Scrolls {
  for (const node of gone) container.append(node);
  return scrollsAround(container);
}

/**
 * The same for many rows that were only appended. Laying them out now would be wasted, as they are about to be taken
 * out. A large box that takes no room keeps the positions from being clamped in their place.
 */
function scrollsWithSpacer(container: Element, added: Element[]): Scrolls {
  const spacer = document.createElement('div');
  spacer.style.cssText = 'position:relative;width:0;height:0';
  spacer.appendChild(document.createElement('div')).style.cssText = 'position:absolute;width:1e7px;height:1e7px';
  for (const row of added) row.remove();
  container.append(spacer);
  const scrolls = scrollsAround(container);
  spacer.remove();
  return scrolls;
}

/** A node that has gone to another parent stays there, and a copy stands in. */
function standIn(node: Node, container: Element, undos: Undo[]): Node {
  const copy = node.cloneNode(true);
  if (!(node instanceof Element && copy instanceof Element)) return copy;
  // With its name, a radio button would uncheck its original.
  for (const part of [copy, ...copy.querySelectorAll('[name]')]) part.removeAttribute('name');
  // In another part of the same table, the original would count too.
  if (frameOf(container).contains(node)) undos.push(overrideStyle(node, 'display:none!important'));
  return copy;
}

/** Calls `read` while the container has its `old` children, and then gives it the present ones again. */
export function whileRewound<Result>(container: Element, old: Node[], touched: Set<Node>, read: () => Result): Result {
  const present = [...container.childNodes];
  const known = new Set(old);
  const added = [...container.children].filter((row) => !known.has(row));
  const undos: Undo[] = [];
  const rewound = old.map((node) =>
    node.parentNode && node.parentNode !== container ? standIn(node, container, undos) : node,
  );
  const gone = rewound.filter((node) => !node.parentNode);
  // A new row would lose its focus or its open popover, so one that has either only steps out of the flow.
  const staying = added.find((row) => row.matches(':focus-within,:has(:popover-open,:modal)'));
  const isLongAppend = added.length > FEW_ROWS && !staying && old.every((node, index) => node === present[index]);
  let scrolls: Scrolls = new Map();
  if (isLongAppend) scrolls = scrollsWithSpacer(container, added);
  else if (added.length > 0) scrolls = scrollsWithAllRows(container, gone);

  const scrollBack = noteScrollsIn(isLongAppend ? [] : added);
  if (staying) undos.push(overrideStyle(staying, 'position:fixed!important'));
  const movable = new Set([...touched, ...gone].filter((node) => node !== staying));
  if (staying) rewound.splice(placeOf(staying, rewound, movable), 0, staying);
  arrange(container, rewound, movable);
  const result = read();
  const clamped = [...scrolls].filter(([scroller, { left, top }]) => {
    const now = scrollOf(scroller);
    return now.left !== left || now.top !== top;
  });

  undoAll(undos);
  arrange(container, present, movable);
  scrollBack();
  restoreScrolls(new Map(clamped));
  return result;
}

/** Where a node that must not be moved belongs among `nodes`: in front of its next sibling that is not moved either. */
function placeOf(node: Node, nodes: Node[], moved: Set<Node>): number {
  let next = node.nextSibling;
  while (next && moved.has(next)) next = next.nextSibling;
  return next ? nodes.indexOf(next) : nodes.length;
}
