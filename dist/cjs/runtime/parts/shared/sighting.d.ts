import { type Box } from '../../dom/index.js';
import { type Course } from './course.js';
import { type Layer, type ReadLayer } from './surroundings.js';
export interface Sighting {
    /** In the pixels of the screen. */
    box: Box;
    /** Of the four corners, in px. */
    radii: number[];
    layer: Layer;
    /** The way that it was on, if any, and how far it had got. */
    course?: Course;
    progress: number;
}
/** A pill's radius of 9999px is drawn as half of its shorter side, and only that can be animated evenly. */
export declare function radiiOf(element: Element, { width, height }: Box): number[];
/** A picture often gets its round corners from a frame of its own size. */
export declare function drawnRadiiOf(layer: Layer, box: Box): number[];
export declare function sight(element: Element, readLayer: ReadLayer, course?: Course): Sighting;
/** The same with scrolling allowed for. `successor` is the element that takes over from it. */
export declare function boxByNow(sighting: Sighting, successor: Element): Box;
/** Brings only the box up to date, which is quick. True if something other than its own course has moved it. */
export declare function resight(sighting: Sighting): boolean;
/** How much of a box is cut off by what is around an element: at the top, right, bottom and left, in px. */
export declare function cutOffFrom({ x, y, width, height }: Box, layer: Layer): number[];
