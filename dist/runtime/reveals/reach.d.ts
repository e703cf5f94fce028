import { type Undo } from '../dom/index.js';
import type { ViewOptions } from './in-view.js';
/** Multiplies each negative length of a margin. */
export declare const scaleInsets: (margin: string, factor: number) => string;
/** Whether scrolling could ever bring enough of an element inside the margin. */
export declare function canReach(element: Element, { root, rootMargin, threshold }: ViewOptions): boolean;
/** Calls `onStranded` when an element can be seen, and yet can never get inside its margin. */
export declare function watchReach(element: Element, options: ViewOptions, onStranded: () => void): Undo;
