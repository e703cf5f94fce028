import { type Waiting } from '../../core/index.js';
import type { Undo } from '../../dom/index.js';
export interface ViewOptions {
    /** As for IntersectionObserver. @default the viewport */
    root?: Element | Document | null;
    /** As for IntersectionObserver: `'0px 0px -20%'` waits until it is a fifth of the way up. @default '0px' */
    rootMargin?: string;
    /** How much of it must be in view, from 0 to 1. @default 0 */
    threshold?: number | number[];
}
/** Takes the attribute off all that waits, which goes on waiting. */
export declare function unmarkWaiting(root: ParentNode): Undo;
/** An observer counts touching the edge as being in view. This share is one pixel of any element. */
export declare const ONE_PIXEL = 1e-9;
export declare function isInView(entry: IntersectionObserverEntry, share: number): boolean;
/** Hides an element until it can be seen, or focus or a hash lands in it. `stopWaiting` shows it without `show`. */
export declare function waitForView(element: Element, options: ViewOptions, show: Waiting['show'], goal?: ViewOptions): void;
