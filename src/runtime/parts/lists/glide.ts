// The rows' part in a change: each goes from the box that it was drawn in to its new one.
import { fixedAt } from '../../core/index.js';
import { differs, differsInSize, lengthIn, styleOf, sumOf, type Box } from '../../dom/index.js';
import { comesNear, FEW_ROWS, isStillRow, type Boxes } from './layout.js';

/** Keyframes that are yet to be played. They are all worked out first, as playing one invalidates styles. */
export interface Move {
  element: Element;
  frames: Keyframe[] | PropertyIndexedKeyframes;
}

/** Sizes are rounded, and without this much to spare, in px, a full line could wrap. */
const SLACK = 0.05;

/** How long a line of the frame is at the start, as a share of its length at rest. */
function lineShare(frame: Element, start: Boxes, rest: Boxes): number {
  const edges = sumOf(frame, 'padding-left', 'padding-right', 'border-left-width', 'border-right-width');
  const lineIn = (boxes: Boxes): number => (boxes.get(frame)?.width ?? 0) - edges + lengthIn(frame, 'column-gap');
  return lineIn(rest) > 0 ? lineIn(start) / lineIn(rest) : 1;
}

/** Its margins make up for its size, so that it takes the same share of its line throughout, and none is wrapped anew. */
function resize(row: Element, from: Box, to: Box, share: number): Move {
  const room = to.width + sumOf(row, 'margin-left', 'margin-right') + lengthIn(row.parentElement!, 'column-gap');
  const frameAt = (box: Box, extra: number): Keyframe => ({
    ...fixedAt(box),
    marginRight: `${lengthIn(row, 'margin-right') + to.width - box.width + extra - SLACK}px`,
    marginBottom: `${lengthIn(row, 'margin-bottom') + to.height - box.height}px`,
  });
  return { element: row, frames: [frameAt(from, room * (share - 1)), frameAt(to, 0)] };
}

/**
 * For rows that change size, or that the frame would stretch, squeeze or wrap on its way. If any does, all are given
 * a size, or the others would take up the difference.
 */
export function resizes(frame: Element, rows: Element[], before: Boxes, start: Boxes, rest: Boxes): Move[] {
  const share = lineShare(frame, start, rest);
  const near = rows
    .map((row) => ({ row, from: before.get(row) ?? rest.get(row)!, to: rest.get(row)! }))
    .filter(({ from, to }) => comesNear(from, to));
  const changes = near.some(({ row, from, to }) => differsInSize(from, to) || differsInSize(start.get(row) ?? to, to));
  return changes || Math.abs(share - 1) > 0.001 ? near.map(({ row, from, to }) => resize(row, from, to, share)) : [];
}

/** Where the content of a cell lies, from 0 at the left to 1 at the right. */
function alignmentOf(cell: Element): number {
  const { textAlign, direction } = styleOf(cell);
  if (textAlign.includes('center')) return 0.5;
  return textAlign.includes('right') || textAlign === (direction === 'rtl' ? 'start' : 'end') ? 1 : 0;
}

/** Makes up for the distance between where pieces were and where they `start`. `transform` is left to the phrase. */
export function shifts(pieces: Element[], before: Boxes, start: Boxes): Move[] {
  const offsets = new Map<Element | null, { x: number; y: number }>();
  const stillRow = pieces.find(isStillRow);
  return pieces.flatMap((element) => {
    if (isStillRow(element) || isStillRow(element.parentElement!)) return [];
    const from = before.get(element);
    const to = start.get(element);
    if (!from || !to || (pieces.length > FEW_ROWS && !comesNear(from, to))) return [];
    // A cell takes its new width at once, so it is its content that must stay.
    const slack = element.matches('td,th') ? alignmentOf(element) * (from.width - to.width) : 0;
    const offset = { x: from.x - to.x + slack, y: from.y - to.y };
    offsets.set(element, offset);
    // A cell is carried along by its row.
    const carried = offsets.get(element.parentElement) ?? { x: 0, y: 0 };
    if (!differs(offset.x, carried.x) && !differs(offset.y, carried.y)) return [];
    const translate = [`${offset.x - carried.x}px ${offset.y - carried.y}px`, '0 0'];
    // Adding keeps a `translate` of its own, but takes the animation off the compositor.
    const composite = styleOf(element).translate === 'none' ? 'replace' : 'add';
    // A drag-and-drop library would take a row that is still gliding away under the pointer for the next target.
    return { element, frames: { translate, composite, ...(stillRow && { pointerEvents: ['none', 'none'] }) } };
  });
}
