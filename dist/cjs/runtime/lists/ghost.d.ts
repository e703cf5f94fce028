import { type StyledElement } from '../dom/index.js';
import { type Boxes } from './layout.js';
export declare const isGhost: (element: Element) => boolean;
/** Makes ghosts of the rows that have just left the flow for their exit, until that ends. `boxes` say how they were. */
export declare function makeGhosts(container: Element, boxes: Boxes): void;
export declare const ghostsIn: (container: Element) => StyledElement[];
/** Puts the ghosts in the corner of their container, where they add nothing to what can be scrolled. */
export declare function resetGhosts(container: Element): void;
/** Moves them from there, as measured in `corners`, to where they were. */
export declare function placeGhosts(container: Element, before: Boxes, corners: Boxes, isClipped: boolean): void;
