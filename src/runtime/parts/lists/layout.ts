// Where a list and its rows are drawn, to a fraction of a pixel.
import { canAnimate, lengthIn } from '../../dom/index.js';

/** In the list's own pixels, from the corner of the viewport. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type Boxes = Map<Element, Box>;

export const isTable = (element: Element): element is HTMLTableElement => element.localName === 'table';

/** The element whose size follows the rows: for a part of a table that is the table, and otherwise the container. */
export const frameOf = (container: Element): Element =>
  container.matches('thead,tbody,tfoot') ? (container.parentElement ?? container) : container;

/** What a change may move. In a table, that is every row, and each cell too, as the columns may change. */
export function piecesOf(container: Element): Element[] {
  const frame = frameOf(container);
  return isTable(frame) ? [...frame.rows].flatMap((row) => [row, ...row.cells]) : [...container.children];
}

/** How much an element is scaled, as in a dialog that is still opening. Offset sizes are rounded, and ignore that. */
function scaleOf(element: Element): number {
  const { width } = element.getBoundingClientRect();
  const { offsetWidth } = element as HTMLElement;
  return offsetWidth && width && Math.abs(width - offsetWidth) > 1 ? width / offsetWidth : 1;
}

/** The size that layout gave an element, which is not the `drawn` one if it is scaled or rotated. */
function laidOut(element: Element, axis: 'width' | 'height', drawn: number, rounded = drawn): number {
  if (Math.abs(drawn - rounded) < 1) return drawn;
  // The computed size has the fraction, but may lack padding and border.
  const computed = lengthIn(element, axis);
  return computed + Math.round(rounded - computed);
}

function boxOf(element: Element, scale: number): Box | undefined {
  const drawn = element.getBoundingClientRect();
  if (!drawn.width && !drawn.height && element.getClientRects().length === 0) return;
  const width = laidOut(element, 'width', drawn.width / scale, (element as HTMLElement).offsetWidth);
  const height = laidOut(element, 'height', drawn.height / scale, (element as HTMLElement).offsetHeight);
  // Scaling and rotating leave the centre where it is.
  const x = (drawn.x + drawn.width / 2) / scale - width / 2;
  const y = (drawn.y + drawn.height / 2) / scale - height / 2;
  return { x, y, width, height };
}

/** The boxes of the frame and of some of its pieces. What is not displayed has none. */
export function measure(container: Element, pieces = piecesOf(container)): Boxes {
  const boxes: Boxes = new Map();
  if (!canAnimate()) return boxes;
  const frame = frameOf(container);
  const scale = scaleOf(frame);
  for (const element of [frame, ...pieces]) {
    const box = boxOf(element, scale);
    if (box) boxes.set(element, box);
  }
  return boxes;
}

export const differs = (a: number, b: number): boolean => Math.abs(a - b) > 0.1;

export const differsInSize = (a: Box, b: Box): boolean => differs(a.width, b.width) || differs(a.height, b.height);

/** Up to this many rows, all of them move. In a longer list, one that stays far out of view is not worth an animation. */
export const FEW_ROWS = 60;

/** Whether something that moves between two boxes comes within a screen of the viewport. */
export const comesNear = (from: Box, to = from): boolean =>
  Math.max(from.y + from.height, to.y + to.height) > -innerHeight &&
  Math.min(from.y, to.y) < 2 * innerHeight &&
  Math.max(from.x + from.width, to.x + to.width) > -innerWidth &&
  Math.min(from.x, to.x) < 2 * innerWidth;
