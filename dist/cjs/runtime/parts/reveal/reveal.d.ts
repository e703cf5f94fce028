import type { TransitionOptions } from '../../core/index.js';
import type { Target, Undo } from '../../dom/index.js';
import { type ViewOptions } from './in-view.js';
export interface RevealOptions extends TransitionOptions, ViewOptions {
    /** Plays again each time it comes back into view. @default false */
    repeat?: boolean;
    /** Like `repeat`, and plays the exit as it scrolls away. @default false */
    mirror?: boolean;
}
/** `reveal` for one element, without the checks of its arguments. */
export declare const revealElement: (key: Element, options: RevealOptions) => Undo;
/**
 * Hides elements until they are scrolled into view, and then plays their entrance. Returns a function that stops it.
 *
 * @example
 * const stop = reveal('.card', { xyz: 'fade down', repeat: true });
 */
export declare function reveal(target: Target, options?: RevealOptions): Undo;
