// A ghost is a leaving row that is out of the flow. It is held at the size and the place that it had.
import {
  escapingFrom,
  isInFlow,
  isTable,
  lengthIn,
  overrideStyle,
  shared,
  styleOf,
  undoAll,
  type Box,
  type StyledElement,
} from '../../dom/index.js';
import { lifeOf, stateOf } from '../../core/index.js';
import { releaseEdges } from './edges.js';
import { frameOf, type Boxes } from './layout.js';

const ghosts = new WeakSet<Element>();

export const isGhost = (element: Element): boolean => ghosts.has(element);

/** Makes a container the frame of its ghosts. WebKit does not position a `tbody`, but does transform one. */
const host = /* @__PURE__ */ shared((container: Element) => {
  const positioning = container.matches('tbody') ? 'translate:0' : 'position:relative';
  const unposition = styleOf(container).position === 'static' ? overrideStyle(container, positioning) : undefined;
  return () => {
    releaseEdges(container);
    unposition?.();
  };
});

/** Keeps the ghosts in an element from holding the scroll range of the page open. */
const clip = /* @__PURE__ */ shared((element: Element) => {
  // The page would take the body's `overflow` for its own, and stop scrolling.
  const isFree = styleOf(element).overflowY === 'visible' && element !== document.body;
  return overrideStyle(element, isFree ? 'overflow-y:clip' : '');
});

const heldAt = ({ x, y, width, height }: Box): string =>
  `position:absolute;inset:${y}px auto auto ${x}px;grid-area:auto;margin:0;box-sizing:border-box;` +
  `width:${width}px;height:${height}px;min-width:0;max-width:none;max-height:none;`;

function cellHold(cell: Element, { x, y, width, height }: Box, row: Box): string {
  const { borderCollapse, verticalAlign } = styleOf(cell);
  // Half of a collapsed border lies outside the box of its cell.
  const outside = (side: string): number =>
    borderCollapse === 'collapse' ? lengthIn(cell, `border-${side}-width`) / 2 : 0;
  const box = {
    x: x - row.x - outside('left'),
    y: y - row.y - outside('top'),
    width: width + outside('left') + outside('right'),
    height: height + outside('top') + outside('bottom'),
  };
  return `${heldAt(box)}align-content:${verticalAlign.replace('middle', 'center').replace('bottom', 'end')}`;
}

/** The styles that hold a row and its parts, as read while the row is in the flow. */
function holdsFor(row: Element, boxes: Boxes): Map<Element, string> {
  const box = boxes.get(row)!;
  // It no longer counts in a numbered list.
  const holds = new Map([[row, `${heldAt({ ...box, x: 0, y: 0 })}counter-increment:list-item 0`]]);
  // Out of the flow it would contain the margins that now lie outside it.
  for (const part of escapingFrom(row, 'top')) holds.set(part, 'margin-top:0');
  // And a table row would lose its columns.
  for (const cell of (row as HTMLTableRowElement).cells ?? []) {
    if (boxes.has(cell)) holds.set(cell, cellHold(cell, boxes.get(cell)!, box));
  }
  return holds;
}

/** The rows that a class has just taken out of the flow for their exit. */
export const unheldGhostsIn = (container: Element): Element[] =>
  [...container.children].filter((row) => stateOf(row) === 'leaving' && !isGhost(row) && !isInFlow(row));

/** Makes ghosts of leaving rows, until their exit ends. `boxes` say how they were. */
export function makeGhosts(container: Element, leaving: Element[], boxes: Boxes): void {
  // An SVG element has no flow to leave, and stays in its place by itself.
  const rows = leaving.filter((row) => 'offsetWidth' in row && boxes.has(row));
  const inFlow = rows.map((row) => overrideStyle(row, 'position:static!important'));
  const holds = rows.map((row) => [...holdsFor(row, boxes)]);
  const hosts = rows.map(() => host(container));
  undoAll(inFlow);

  rows.forEach((row, index) => {
    ghosts.add(row);
    const held = holds[index]!.map(([part, css]) => overrideStyle(part, css));
    // These are undone last, so that what wants to see the row leave still finds it a ghost.
    lifeOf(row).playing!.undos.unshift(
      () => ghosts.delete(row),
      hosts[index]!,
      ...held,
      () => putInCorner(row),
    );
  });
}

export const ghostsIn = (container: Element): StyledElement[] =>
  [...container.children].filter(isGhost) as StyledElement[];

/** There a ghost adds nothing to what can be scrolled. */
export function putInCorner(ghost: Element): void {
  Object.assign((ghost as StyledElement).style, { left: 0, top: 0 });
}

/** Moves the ghosts from the corner, as measured in `corners`, to where they were. */
export function placeGhosts(container: Element, before: Boxes, corners: Boxes, isClipped: boolean): void {
  const frame = frameOf(container);
  // A table has its new size at once, and would cut them off.
  const bounds = isTable(frame) ? frame.parentElement! : frame;
  for (const ghost of ghostsIn(container)) {
    const box = before.get(ghost);
    const corner = corners.get(ghost);
    if (box && corner) Object.assign(ghost.style, { left: `${box.x - corner.x}px`, top: `${box.y - corner.y}px` });
    if (isClipped) lifeOf(ghost).playing!.undos.unshift(clip(bounds));
  }
}
