import { type Undo } from '../../runtime/dom/index.js';
import { type Change, type Page } from './change.js';
import type { PageLocation } from './location.js';
export interface Timeline {
    /** The mounted pages, oldest first. */
    pages: Page[];
    /** The page of the current URL, which may still be waiting to mount. */
    current: Page;
    /** Replaces the current page. `scroll` is a position to restore. */
    change(location: PageLocation, change: Change, scroll?: number): void;
    /** Where the exit comes before the navigation: plays it, then calls `navigate`. Returns a way to call it off. */
    exitFirst?(change: Change, navigate: () => void): Undo;
}
/** Two live pages share the screen. `render` is called whenever `pages` or a status has changed. */
export declare function createTimeline(first: PageLocation, render: () => void): Timeline;
