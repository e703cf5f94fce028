// The container's part in a change: it goes from its old size to its new one, so that all around it glides too.
import {
  ancestorsOf,
  collapsed,
  escapingFrom,
  lengthIn,
  letsMarginsOut,
  marginBeside,
  marginOf,
  styleOf,
} from '../../dom/index.js';
import { differs, differsInSize, isTable, type Box, type Boxes } from './layout.js';

/** The room that a frame takes. The spaces are its margins, collapsed with those that they meet. */
export interface Room {
  box: Box;
  above: number;
  below: number;
  beside: number;
}

const SPACES = ['above', 'below', 'beside'] as const;

/** The least padding that every engine lays out, in px. With it, the rows' margins stay inside. */
const HAIR = 0.02;

/** The margin that the frame's own top margin collapses with, from inside or from outside. */
const rivalAbove = (frame: Element): number =>
  Math.max(marginBeside(frame, 'top'), collapsed(escapingFrom(frame, 'top'), 'top'));

/** Of two margins that meet, the larger counts, unless one is negative: then they add up. */
const spaceOf = (own: number, rival: number): number => (own < 0 ? rival + own : Math.max(own, rival));

/** The reverse of `spaceOf`. */
const marginFor = (space: number, rival: number): string => `${space < rival ? space - rival : space}px`;

export function roomOf(frame: Element, box: Box): Room {
  const above = spaceOf(lengthIn(frame, 'margin-top'), rivalAbove(frame));
  const below = spaceOf(marginOf(frame, 'bottom'), marginBeside(frame, 'bottom'));
  // The margins on both sides of an empty block collapse into one.
  const isEmpty = !differs(box.height, 0) && letsMarginsOut(frame, 'bottom');
  const beside = lengthIn(frame, 'margin-inline-end');
  return { box, above, below: isEmpty ? Math.max(0, below - above) : below, beside };
}

/** Unlike `width` and `height`, these hold whatever a flex or grid layout asks. */
export const fixedAt = ({ width, height }: Box): Keyframe => ({
  boxSizing: 'border-box',
  minWidth: `${width}px`,
  maxWidth: `${width}px`,
  minHeight: `${height}px`,
  maxHeight: `${height}px`,
});

/** What keeps the inside of a frame as it will be at rest, while it has another size. */
function steadyInside(frame: Element): Keyframe {
  const { overflowY, flexDirection, maxHeight } = styleOf(frame);
  const steady: Keyframe = { paddingBottom: `${Math.max(HAIR, lengthIn(frame, 'padding-bottom'))}px` };
  const hasScrollBar = frame.scrollHeight > frame.clientHeight || frame.scrollWidth > frame.clientWidth;
  if (overflowY === 'auto' && !hasScrollBar) steady.overflow = 'hidden';
  if (flexDirection.startsWith('column') && maxHeight === 'none') steady.flexWrap = 'nowrap';
  return steady;
}

/** The keyframes from one room to the other, if they differ. The frame must be at rest, in `box`. */
export function resizing(frame: Element, from: Room, box?: Box): Keyframe[] | undefined {
  // The box of an SVG group is only that of its content.
  if (!box || !('offsetWidth' in frame)) return;
  const to = roomOf(frame, box);
  const isSame = !differsInSize(from.box, to.box) && SPACES.every((space) => !differs(from[space], to[space]));
  const isSwitchedOff = styleOf(frame).getPropertyValue('--xyz-resize') === '0';
  if (isSame || isSwitchedOff) return;

  const above = rivalAbove(frame);
  const below = marginBeside(frame, 'bottom');
  const steady = steadyInside(frame);
  return [from, to].map((room) => {
    const marginTop = marginFor(room.above, above);
    if (!isTable(frame)) {
      return { marginTop, marginBottom: marginFor(room.below, below), ...steady, ...fixedAt(room.box) };
    }
    // A table is at least as large as its cells whatever it is told, so its margins make up the difference.
    const width = Math.max(room.box.width, box.width);
    return {
      marginTop,
      marginBottom: marginFor(room.below + room.box.height - box.height, below),
      width: `${width}px`,
      marginInlineEnd: `${room.beside + room.box.width - width}px`,
    };
  });
}

/** How far down a frame's end can matter, in screens. A flex, grid or table layout may centre something beside it. */
const reachOf = (frame: Element): number =>
  ancestorsOf(frame).some((each) => /flex|grid|table/.test(styleOf(each).display)) ? 3 : 1.25;

/**
 * Each frame of a change of size lays the page out. When a frame grows out of view and that moves none of its rows,
 * only the start can be seen, so the rest is left out.
 */
export function endOutOfSight(growth: Animation, frame: Element, start: Boxes, rest: Boxes): void {
  const [from, to] = [start.get(frame), rest.get(frame)];
  if (!from || !to || to.height <= from.height || from.y < -innerHeight) return;
  const share = (reachOf(frame) * innerHeight - from.y - from.height) / (to.height - from.height);
  const stays = ([piece, { x, y }]: [Element, Box]): boolean =>
    !differs(x, start.get(piece)?.x ?? x) && !differs(y, start.get(piece)?.y ?? y);
  if (share > 0.9 || differs(from.width, to.width) || ![...rest].every(stays)) return;

  const effect = growth.effect!;
  const duration = Number(effect.getTiming().duration);
  let end = 0;
  while (end < duration && Number(effect.getComputedTiming().progress) < share) {
    end += duration / 50;
    growth.currentTime = end;
  }
  growth.currentTime = 0;
  effect.updateTiming({ endDelay: Math.min(0, end - duration) });
}
