import { type Box, type Boxes } from './layout.js';
/** The room that a frame takes. The spaces are its margins, collapsed with those that they meet. */
export interface Room {
    box: Box;
    above: number;
    below: number;
    beside: number;
}
export declare function roomOf(frame: Element, box: Box): Room;
/** Unlike `width` and `height`, these hold whatever a flex or grid layout asks. */
export declare const fixedAt: ({ width, height }: Box) => Keyframe;
/** The keyframes from one room to the other, if they differ. The frame must be at rest, in `box`. */
export declare function resizing(frame: Element, from: Room, box?: Box): Keyframe[] | undefined;
/**
 * Each frame of a change of size lays the page out. When a frame grows out of view and that moves none of its rows,
 * only the start can be seen, so the rest is left out.
 */
export declare function endOutOfSight(growth: Animation, frame: Element, start: Boxes, rest: Boxes): void;
