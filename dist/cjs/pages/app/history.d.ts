import { type Undo } from '../../runtime/dom/index.js';
import { type PageLocation } from './location.js';
import type { Visit } from './visit.js';
export interface Step {
    visit?: Visit;
    reversed: boolean;
    /** The position to restore, after Back or Forward. */
    scroll?: number;
    /** The browser has already animated it, as after a swipe. */
    isAnimated?: boolean;
}
export interface History {
    /** Starts listening. `onTraverse` hears of Back and Forward before the router does. */
    connect(onTraverse: () => void, restoresScroll: boolean): Undo;
    /** Moves to a location, which `visit` asked for if given. */
    step(location: PageLocation, visit?: Visit): Step;
}
export declare function createHistory(first: PageLocation): History;
