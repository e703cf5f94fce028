// How a list was drawn just before a change. Nothing is kept between changes, so nothing can go stale.
import { scrollsAround, type Scrolls } from '../../dom/index.js';
import { lifeOf, roomOf, type Room } from '../../core/index.js';
import { frameOf, measure, type Boxes } from './layout.js';

export interface Note {
  boxes: Boxes;
  /** Undefined for a list that is not displayed. */
  room?: Room;
  scrolls: Scrolls;
  /** Drops a note that no change has followed. */
  timer: number;
}

const notes = new WeakMap<Element, Note>();

export function takeNote(container: Element): Note | undefined {
  const note = notes.get(container);
  notes.delete(container);
  clearTimeout(note?.timer);
  return note;
}

/** Notes how a list is drawn. Of several calls before one glide, the first counts. */
export function noteLayout(container: Element): Note {
  if (!notes.has(container)) {
    const frame = frameOf(container);
    const boxes = measure(container);
    const box = boxes.get(frame);
    const timer = setTimeout(takeNote, 0, container);
    notes.set(container, { boxes, room: box && roomOf(frame, box), scrolls: scrollsAround(container), timer });
  }
  return notes.get(container)!;
}

/** For a row that is playing its exit: notes its list as the exit ends, while the row still has its last pose. */
export function noteAtEndOf(row: Element): void {
  lifeOf(row).playing?.undos.push(() => {
    if (row.parentElement) noteLayout(row.parentElement);
  });
}
