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
/** Hides the target until it is scrolled into view, then plays `xyz-appear`. Returns a function that undoes it. */
export declare function reveal(target: Target, options?: RevealOptions): Undo;
