import { type StyledElement } from '../../dom/index.js';
import { type Boxes } from './layout.js';
export declare const isGhost: (element: Element) => boolean;
/** The rows that a class has just taken out of the flow for their exit. */
export declare const unheldGhostsIn: (container: Element) => Element[];
/** Makes ghosts of leaving rows, until their exit ends. `boxes` say how they were. */
export declare function makeGhosts(container: Element, leaving: Element[], boxes: Boxes): void;
export declare const ghostsIn: (container: Element) => StyledElement[];
/** There a ghost adds nothing to what can be scrolled. */
export declare function putInCorner(ghost: Element): void;
/** Moves the ghosts from the corner, as measured in `corners`, to where they were. */
export declare function placeGhosts(container: Element, before: Boxes, corners: Boxes, isClipped: boolean): void;
