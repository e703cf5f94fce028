import { type Pace } from '../../core/index.js';
import { type Box } from '../../dom/index.js';
/** In the pixels of the screen. */
interface Shape {
    box: Box;
    radii: number[];
}
/** The first of the results moves it. An ancestor may be scaled, as a dialog is while it opens. */
export declare function glide(element: Element, start: Shape, end: Shape, pace: Pace): Animation[];
export {};
