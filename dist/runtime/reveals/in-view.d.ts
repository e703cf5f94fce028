import { type Undo } from '../dom/index.js';
import { type Waiting } from '../play/index.js';
export interface ViewOptions {
    /** As for IntersectionObserver. @default the viewport */
    root?: Element | Document | null;
    /** As for IntersectionObserver: `'0px 0px -20%'` waits until it is a fifth of the way up. @default '0px' */
    rootMargin?: string;
    /** How much of it must be in view, from 0 to 1. @default 0 */
    threshold?: number | number[];
}
export declare const stopWaiting: (element: Element) => void;
/** Takes the attribute off all that waits, which goes on waiting. */
export declare function unmarkWaiting(root: ParentNode): Undo;
export declare function isInView(entry: IntersectionObserverEntry, share: number): boolean;
/** Hides an element until it is in view, or focus or a hash lands in it. `stopWaiting` shows it without `show`. */
export declare function waitForView(element: Element, options: ViewOptions, show: Waiting['show']): void;
