// What a change has done to the scroll positions around a list, and what the glide makes of it.
import { distortionOf, restoreScrolls, scrollOf, type Scrolls } from '../../dom/index.js';
import { frameOf, measure, type Boxes } from './layout.js';
import type { Note } from './note.js';

export interface InPage {
  boxes: Boxes;
  /** The old positions of scrollers whose content has shrunk below them. They are held, and then follow the frame. */
  clamped: Scrolls;
  /** How far the others have moved down, as scroll anchoring does to hide a change above the view. */
  shift: number;
}

/** Two of the three are rounded. */
const isAtEnd = ({ scrollTop, scrollHeight, clientHeight }: Element): boolean =>
  scrollHeight - clientHeight - scrollTop < 2;

const viewTopOf = (scroller: Element): number =>
  scroller === document.scrollingElement ? 0 : scroller.getBoundingClientRect().top;

/** Whether scroll anchoring has followed a row so far up that what lies above the list has jumped into view. */
function hasOvershot(scroller: Element, frame: Element, before: Note, boxes: Boxes): boolean {
  const viewTop = viewTopOf(scroller);
  const distance = before.scrolls.get(scroller)!.top - scroller.scrollTop;
  // Otherwise it may be the page that has scrolled, to a new row.
  const showsNewRow = [...boxes].some(([piece, { y }]) => !before.boxes.has(piece) && y - distance < viewTop);
  return distance > 0 && frame.getBoundingClientRect().top > viewTop && !showsNewRow;
}

/** Measures a list that is at rest, and tells how the page has scrolled since it was noted. */
export function measureInPage(container: Element, before: Note): InPage {
  const inPage: InPage = { boxes: measure(container), clamped: new Map(), shift: 0 };
  for (const [scroller, old] of before.scrolls) {
    const { left, top } = scrollOf(scroller);
    // The container's own position moves only its rows, and their glide makes up for that.
    if (scroller === container || (left === old.left && top === old.top)) continue;
    // A scaled list moves as it grows, and scroll anchoring would follow that too.
    const { c: slant, d: scale } = distortionOf(scroller).inverse().multiply(distortionOf(container));
    const isFollowingScale =
      Math.abs(scale - 1) > 0.001 && frameOf(container).getBoundingClientRect().top > viewTopOf(scroller);
    // A turned list grows sideways too, which scrolling down cannot hide.
    const isTurned = Math.abs(slant) > 0.001;
    if (isFollowingScale || isTurned || (top < old.top && isAtEnd(scroller)) || Math.abs(left) < Math.abs(old.left)) {
      inPage.clamped.set(scroller, old);
    } else if (hasOvershot(scroller, frameOf(container), before, inPage.boxes)) {
      restoreScrolls(new Map([[scroller, old]]));
      inPage.boxes = measure(container);
      if (scroller.scrollTop < old.top) inPage.clamped.set(scroller, old);
    } else {
      inPage.shift += (top - old.top) / scale;
    }
  }
  return inPage;
}
