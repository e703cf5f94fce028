import { type Box } from '../../dom/index.js';
import { type Layer, type ReadLayer } from './surroundings.js';
export interface Sighting {
    /** In the pixels of the screen. */
    box: Box;
    /** Of the four corners, in px. */
    radii: number[];
    layer: Layer;
    /** The element's own travel, if it was on one, with the progress that it had. */
    travel?: Travel & {
        progress: number;
    };
}
export interface Travel {
    animation: Animation;
    /** How far it goes, and how much it grows. */
    distance: Box;
}
export declare const travels: WeakMap<Element, Travel>;
/** A pill's radius of 9999px is drawn as half of its shorter side, and only that can be animated evenly. */
export declare function radiiOf(element: Element, { width, height }: Box): number[];
/** A picture often gets its round corners from a frame of its own size. */
export declare function drawnRadiiOf(layer: Layer, box: Box): number[];
export declare function sight(element: Element, readLayer: ReadLayer): Sighting;
/** Where the element would be drawn now, had nothing happened but scrolling and its own travel. `successor` takes over from it. */
export declare function boxByNow({ box, layer, travel }: Sighting, successor: Element): Box;
/** How much of a box is cut off by what is around an element: at the top, right, bottom and left, in px. */
export declare function cutOffFrom({ x, y, width, height }: Box, layer: Layer): number[];
