// Where a list and its rows are drawn, to a fraction of a pixel.
import { isStill } from '../../core/index.js';
import { boxOf, canAnimate, distortionOf, isTable, type Box } from '../../dom/index.js';

export type Boxes = Map<Element, Box>;

/** The element whose size follows the rows: for a part of a table that is the table, and otherwise the container. */
export const frameOf = (container: Element): Element =>
  container.matches('thead,tbody,tfoot') ? (container.parentElement ?? container) : container;

/** What a change may move. In a table, that is every row, and each cell too, as the columns may change. */
export function piecesOf(container: Element): Element[] {
  const frame = frameOf(container);
  return isTable(frame) ? [...frame.rows].flatMap((row) => [row, ...row.cells]) : [...container.children];
}

/** The boxes of the frame and of some of its pieces. What is not displayed has none. */
export function measure(container: Element, pieces = piecesOf(container)): Boxes {
  const boxes: Boxes = new Map();
  if (!canAnimate()) return boxes;
  const frame = frameOf(container);
  const undistort = distortionOf(frame).inverse();
  for (const element of [frame, ...pieces]) {
    const box = boxOf(element, undistort);
    if (box) boxes.set(element, box);
  }
  return boxes;
}

/** Up to this many rows, all of them move. In a longer list, one that stays far out of view is not worth an animation. */
export const FEW_ROWS = 60;

/** Whether something that moves between two boxes comes within a screen of the viewport. */
export const comesNear = (from: Box, to = from): boolean =>
  Math.max(from.y + from.height, to.y + to.height) > -innerHeight &&
  Math.min(from.y, to.y) < 2 * innerHeight &&
  Math.max(from.x + from.width, to.x + to.width) > -innerWidth &&
  Math.min(from.x, to.x) < 2 * innerWidth;

/** Whether a row has opted out with the word `still`. Its attribute is asked first, as that computes no style. */
export const isStillRow = (row: Element): boolean => row.matches('[xyz*=still],[data-xyz*=still]') && isStill(row);
