import { type Box, type Undo } from '../../dom/index.js';
/** One end of a travel, in the pixels of the screen. */
export interface End {
    box: Box;
    radii: number[];
    /** How much is cut off at the top, right, bottom and left. */
    cut: number[];
}
export interface StandIn {
    /** From now on it follows the element in each frame, as something has taken that off its course. */
    follow: () => void;
    remove: Undo;
}
export declare function showOnTop(element: Element, travel: Animation, start: End, end: End): StandIn;
