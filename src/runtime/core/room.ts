// Taking an element, here called a frame, from one size to another, so that all around it glides too.
import {
  collapsed,
  differs,
  differsInSize,
  escapingFrom,
  isTable,
  lengthIn,
  letsMarginsOut,
  marginBeside,
  marginOf,
  styleOf,
  type Box,
} from '../dom/index.js';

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
