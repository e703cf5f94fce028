import { type Box } from '../dom/index.js';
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
