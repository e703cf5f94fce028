import { type Scrolls } from '../../dom/index.js';
import { type Room } from '../../core/index.js';
import { type Boxes } from './layout.js';
export interface Note {
    boxes: Boxes;
    /** Undefined for a list that is not displayed. */
    room?: Room;
    scrolls: Scrolls;
    /** Drops a note that no change has followed. */
    timer: number;
}
export declare function takeNote(container: Element): Note | undefined;
/** Notes how a list is drawn. Of several calls before one glide, the first counts. */
export declare function noteLayout(container: Element): Note;
/** For a row that is playing its exit: notes its list as the exit ends, while the row still has its last pose. */
export declare function noteAtEndOf(row: Element): void;
