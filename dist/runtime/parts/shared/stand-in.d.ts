import { type Undo } from '../../dom/index.js';
/** `cuts` say how much is cut off on each side, at the start and at the end of the `travel`. */
export declare function showOnTop(element: Element, travel: Animation, cuts: number[][]): Undo;
