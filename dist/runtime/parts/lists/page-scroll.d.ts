import { type Scrolls } from '../../dom/index.js';
import { type Boxes } from './layout.js';
import type { Note } from './note.js';
export interface InPage {
    boxes: Boxes;
    /** The old positions of scrollers whose content has shrunk below them. They are held, and then follow the frame. */
    clamped: Scrolls;
    /** How far the others have moved down, as scroll anchoring does to hide a change above the view. */
    shift: number;
}
/** Measures a list that is at rest, and tells how the page has scrolled since it was noted. */
export declare function measureInPage(container: Element, before: Note): InPage;
